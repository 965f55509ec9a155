import { Camera, type PicturePoint, type Pose } from '../../geo/camera';
import { applyHomography, invertHomography, squareToQuad } from '../../geo/homography';
import { LocalPlane } from '../../geo/local-plane';
import type { LonLat, Position } from '../../geo/position';
import { rayToTerrain, type Terrain } from '../../geo/terrain';
import { cross, dot, magnitude, subtract } from '../../geo/vector';
import { groundDistance, localAxes, rayToHeight, toEcef } from '../../geo/wgs84';
import { hasEveryCorner, type Geometry } from './geometry';
import { rangeLimit } from './range-limit';

export type PositionBasis = 'corners' | 'pose' | 'terrain';

export interface GroundPoint {
  /** With its height above the ellipsoid, unless the ground height is only a default. */
  position: Position;
  basis: PositionBasis;
}

/** Picture to ground and back, for one frame. */
export interface Projection {
  /** Null for the sky and past the range limit. */
  toGround(u: number, v: number): GroundPoint | null;
  /**
   * Where a place appears, which may be outside 0 to 1; null behind the camera or past the range limit.
   * The place is taken to be on the ground, whatever height it comes with.
   */
  toPicture(place: Position): PicturePoint | null;
}

function atGroundHeight([lon, lat]: Position, ground: Geometry['ground']): Position {
  return ground.basis === 'default' ? [lon, lat] : [lon, lat, ground.height];
}

/** A flat picture of flat ground is fixed by four points. Null if they cannot be a camera's view. */
function cornerProjection(corners: LonLat[], ground: Geometry['ground']): Projection | null {
  const plane = new LocalPlane(corners[2]!);
  const toPlane = squareToQuad(corners.map((corner) => plane.toPlane(corner)));
  if (!toPlane) return null;
  const toSquare = invertHomography(toPlane);
  return {
    toGround(u, v) {
      const point = applyHomography(toPlane, u, v);
      return point && { position: atGroundHeight(plane.fromPlane(point), ground), basis: 'corners' };
    },
    toPicture: (place) => applyHomography(toSquare, ...plane.toPlane(place)),
  };
}

export function poseProjection(pose: Pose, ground: Geometry['ground'], terrain?: Terrain): Projection {
  const camera = new Camera(pose);
  const limit = rangeLimit(pose, ground.height);
  const isInRange = (place: Position) => groundDistance(pose.position, place) <= limit;
  return {
    toGround(u, v) {
      const ray = camera.ray(u, v);
      const onTerrain = terrain && rayToTerrain(camera.origin, ray, terrain);
      if (onTerrain && isInRange(onTerrain)) return { position: onTerrain, basis: 'terrain' };
      const level = rayToHeight(camera.origin, ray, ground.height);
      return level && isInRange(level) ? { position: atGroundHeight(level, ground), basis: 'pose' } : null;
    },
    toPicture(place) {
      if (!isInRange(place)) return null;
      const terrainHeight = terrain?.heightAt(place[0], place[1]) ?? NaN;
      if (!Number.isNaN(terrainHeight)) return camera.project(toEcef(place, terrainHeight));
      const point = toEcef(place, ground.height);
      const [, , down] = localAxes(place);
      return dot(subtract(point, camera.origin), down) > 0 ? camera.project(point) : null;
    },
  };
}

function createProjection(geometry: Geometry): Projection | null {
  const { source, corners, camera, ground, terrain, offEarth } = geometry;
  if (offEarth) return null;
  const fromCorners = source === 'reported' && hasEveryCorner(corners) && cornerProjection(corners, ground);
  return fromCorners || (camera && poseProjection(camera, ground, terrain));
}

const projections = new WeakMap<Geometry, Projection | null>();

/** From the reported corners if all four were sent, and otherwise from the pose. Null if neither serves. */
export function projectionOf(geometry: Geometry): Projection | null {
  if (!projections.has(geometry)) projections.set(geometry, createProjection(geometry));
  return projections.get(geometry) ?? null;
}

export function isInPicture([u, v]: PicturePoint): boolean {
  return u >= 0 && u <= 1 && v >= 0 && v <= 1;
}

/** Metres of ground across one pixel at a place in a picture of this size: the side of a square of its area. */
export function groundResolution(
  projection: Projection,
  [u, v]: PicturePoint,
  { width, height }: { width: number; height: number },
): number | null {
  const here = projection.toGround(u, v);
  const right = projection.toGround(u + 1 / width, v);
  const below = projection.toGround(u, v + 1 / height);
  if (!here || !right || !below) return null;
  const stepTo = ({ position }: GroundPoint) => subtract(toEcef(position, 0), toEcef(here.position, 0));
  return Math.sqrt(magnitude(cross(stepTo(right), stepTo(below))));
}
