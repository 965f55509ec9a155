import { poseFromCorners } from '../../geo/aim';
import { Camera, PICTURE_CORNERS, type Pose } from '../../geo/camera';
import type { LonLatHeight, Position } from '../../geo/position';
import { isHiddenByTerrain, type Terrain } from '../../geo/terrain';
import { toEcef, withoutHeight } from '../../geo/wgs84';
import { hasEveryCorner, type Geometry } from './geometry';
import { checkAgainstPose } from './pose-check';
import { poseProjection } from './projection';
import { isClipped } from './range-limit';

/** A pose that puts the reported centre within this share of the picture from its middle is taken as exact. */
const CLOSE_AGREEMENT = 0.01;

function looksAtCenter(pose: Pose, { center, ground }: Geometry): boolean {
  const seen = center && new Camera(pose).project(toEcef(center, ground.height));
  return seen !== null && Math.hypot(seen[0] - 0.5, seen[1] - 0.5) < CLOSE_AGREEMENT;
}

/** Many real senders give good corners and bad angles. Their rays are drawn through the corners instead. */
function trustedPose(geometry: Geometry): Pose | null {
  const { source, corners, camera, sensor, ground } = geometry;
  if (source !== 'reported' || !hasEveryCorner(corners)) return camera;
  const agreeing = checkAgainstPose(geometry) ? null : camera;
  if (agreeing && looksAtCenter(agreeing, geometry)) return agreeing;
  if (sensor?.[2] === undefined || ground.basis === 'default') return agreeing;
  const onLevel = corners.map(([lon, lat]): LonLatHeight => [lon, lat, ground.height]);
  return poseFromCorners([sensor[0], sensor[1], sensor[2]], onLevel) ?? agreeing;
}

/**
 * The same view with its rays followed to the terrain, so that its centre, corners, outline and projection
 * all lie on it. It is unchanged if its rays are not known or do not meet the terrain.
 */
export function onTerrain(geometry: Geometry, terrain: Terrain | null): Geometry {
  const camera = terrain && !geometry.offEarth ? trustedPose(geometry) : null;
  if (!terrain || !camera) return geometry;
  const { ground } = geometry;
  const projection = poseProjection(camera, ground, terrain);
  const center = projection.toGround(0.5, 0.5);
  const cornerPoints = PICTURE_CORNERS.map(([u, v]) => projection.toGround(u, v));
  if (![center, ...cornerPoints].some((point) => point?.basis === 'terrain')) return geometry;

  const corners = cornerPoints.map((point) => point && withoutHeight(point.position));
  return {
    ...geometry,
    source: 'computed',
    center: center && withoutHeight(center.position),
    centerSource: 'computed',
    corners,
    camera,
    clipped: isClipped({ source: 'computed', corners, camera, ground }),
    terrain,
  };
}

/** Whether terrain keeps the sensor from seeing a place. False where there is no terrain. */
export function isMasked({ camera, terrain }: Geometry, [lon, lat]: Position): boolean {
  const height = terrain?.heightAt(lon, lat) ?? NaN;
  if (!camera || !terrain || Number.isNaN(height)) return false;
  return isHiddenByTerrain(toEcef(camera.position), [lon, lat, height], terrain);
}
