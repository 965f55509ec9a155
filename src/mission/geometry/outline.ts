import { unwrapNear } from '../../geo/angles';
import { Camera, PICTURE_CORNERS, type Pose } from '../../geo/camera';
import type { LonLat } from '../../geo/position';
import { rayToTerrain } from '../../geo/terrain';
import { combine, type Vector } from '../../geo/vector';
import { groundDistance, pointBetween, rayToHeight, withoutHeight } from '../../geo/wgs84';
import { hasEveryCorner, type Geometry } from './geometry';
import { rangeLimit } from './range-limit';
import { visibleCone, type ConeRay } from './visible-cone';

/** A footprint ready to draw. Longitudes are continuous, so across the antimeridian they pass ±180. */
export interface Outline {
  /** Closed: the last point repeats the first. A ring around a pole runs to it and back. */
  ring: LonLat[];
  /** The part of the ring that is the top of the picture; empty if that is sky. */
  topEdge: LonLat[];
  /** The part of the ring where the view was cut short; empty if it was not. */
  cutEdge: LonLat[];
}

interface Vertex {
  point: LonLat;
  /** What runs from this vertex to the next. */
  side: ConeRay['side'];
}

const TOP = 0;
const RAYS_PER_TERRAIN_EDGE = 24;
/** An edge is split until no piece spans more longitude than this, since near a pole it curves on a map. */
const LONGEST_PIECE_DEGREES = 1;
const MOST_PIECES = 64;

function fromCorners(corners: Geometry['corners']): Vertex[] {
  return corners.flatMap((point, side) =>
    point ? [{ point, side: corners[(side + 1) % 4] ? side : 'range' }] : [],
  );
}

function subdivide(cone: ConeRay[]): ConeRay[] {
  return cone.flatMap(({ direction, side }, i) => {
    const next = cone[(i + 1) % cone.length]!.direction;
    const count = side === 'range' ? 1 : RAYS_PER_TERRAIN_EDGE;
    return Array.from({ length: count }, (_, step) => ({
      direction: combine(direction, 1 - step / count, next, step / count),
      side,
    }));
  });
}

function fromPose(pose: Pose, { ground, terrain, clipped }: Geometry): Vertex[] {
  const camera = new Camera(pose);
  const limit = rangeLimit(pose, ground.height);
  const land = (direction: Vector) => {
    const met = terrain && rayToTerrain(camera.origin, direction, terrain);
    if (met && groundDistance(pose.position, met) <= limit) return met;
    return rayToHeight(camera.origin, direction, ground.height);
  };
  const cone = clipped
    ? visibleCone(pose, ground.height)
    : PICTURE_CORNERS.map(([u, v], side) => ({ direction: camera.ray(u, v), side }));
  return (terrain ? subdivide(cone) : cone).flatMap(({ direction, side }) => {
    const point = land(direction);
    return point ? [{ point: withoutHeight(point), side }] : [];
  });
}

function verticesOf(geometry: Geometry): Vertex[] {
  const { corners, camera, clipped, terrain } = geometry;
  if (geometry.offEarth) return [];
  if (hasEveryCorner(corners) && !clipped && !terrain) return fromCorners(corners);
  return camera ? fromPose(camera, geometry) : fromCorners(corners);
}

/** Closes the ring, splits the edges that curve on a map, and makes longitudes continuous. */
function trace(vertices: Vertex[]): Vertex[] {
  const traced: Vertex[] = [];
  const add = ([lon, lat]: LonLat, side: Vertex['side']) =>
    traced.push({ point: [unwrapNear(lon, traced.at(-1)?.point[0] ?? lon), lat], side });
  vertices.forEach(({ point, side }, i) => {
    const next = vertices[(i + 1) % vertices.length]!.point;
    const span = Math.abs(unwrapNear(next[0], point[0]) - point[0]);
    const pieces = Math.min(MOST_PIECES, Math.ceil(span / LONGEST_PIECE_DEGREES));
    add(point, side);
    for (let piece = 1; piece < pieces; piece++) add(pointBetween(point, next, piece / pieces), side);
  });
  add(vertices[0]!.point, vertices[0]!.side);
  return traced;
}

function edge(traced: Vertex[], wanted: Vertex['side']): LonLat[] {
  const isOnEdge = (i: number) =>
    traced[i - 1]?.side === wanted || (i < traced.length - 1 && traced[i]!.side === wanted);
  return traced.filter((_, i) => isOnEdge(i)).map(({ point }) => point);
}

function closeAroundPole(ring: LonLat[]): LonLat[] {
  const first = ring[0]!;
  const last = ring.at(-1)!;
  if (Math.abs(last[0] - first[0]) < 180) return ring;
  const pole = Math.sign(first[1]) * 90;
  return [...ring, [last[0], pole], [first[0], pole], first];
}

function createOutline(geometry: Geometry): Outline | null {
  const vertices = verticesOf(geometry);
  if (vertices.length < 3) return null;
  // Starting where a side starts keeps each edge in one piece.
  const start = Math.max(
    0,
    vertices.findIndex(({ side }, i) => side !== vertices.at(i - 1)!.side),
  );
  const traced = trace([...vertices.slice(start), ...vertices.slice(0, start)]);
  return {
    ring: closeAroundPole(traced.map(({ point }) => point)),
    topEdge: edge(traced, TOP),
    cutEdge: edge(traced, 'range'),
  };
}

const outlines = new WeakMap<Geometry, Outline | null>();

/** Null where no ground is in view or too little is known; `whyNoFootprint` says which. */
export function outlineOf(geometry: Geometry): Outline | null {
  if (!outlines.has(geometry)) outlines.set(geometry, createOutline(geometry));
  return outlines.get(geometry) ?? null;
}
