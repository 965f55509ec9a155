// The camera of ST 0601 on WGS 84. It shares no code with src/geo, so that tests can hold one against the other.
import type { LonLatHeight } from '../src/geo/position';

export type Vector = [number, number, number];

/** Angles are in degrees. */
export interface Pose {
  position: LonLatHeight;
  heading: number;
  pitch: number;
  roll: number;
  /** The sensor's angles, relative to the platform. */
  azimuth: number;
  elevation: number;
  sensorRoll: number;
  horizontalFov: number;
  verticalFov: number;
}

export const RADIANS = Math.PI / 180;
const EQUATOR_RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669437999014;

export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** `from` plus `times` × `step`. */
export function advance(from: Vector, step: Vector, times: number): Vector {
  return [from[0] + step[0] * times, from[1] + step[1] * times, from[2] + step[2] * times];
}

const normalRadius = (lat: number) =>
  EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(lat) ** 2);

export function toEarthCentred([lon, lat, height]: LonLatHeight): Vector {
  const radius = normalRadius(lat * RADIANS);
  const fromAxis = (radius + height) * Math.cos(lat * RADIANS);
  const z = (radius * (1 - ECCENTRICITY_SQUARED) + height) * Math.sin(lat * RADIANS);
  return [fromAxis * Math.cos(lon * RADIANS), fromAxis * Math.sin(lon * RADIANS), z];
}

function fromEarthCentred([x, y, z]: Vector): LonLatHeight {
  const fromAxis = Math.hypot(x, y);
  let lat = Math.atan2(z, fromAxis * (1 - ECCENTRICITY_SQUARED));
  for (let pass = 0; pass < 4; pass++) {
    lat = Math.atan2(z + ECCENTRICITY_SQUARED * normalRadius(lat) * Math.sin(lat), fromAxis);
  }
  const height = fromAxis * Math.cos(lat) + z * Math.sin(lat) - EQUATOR_RADIUS ** 2 / normalRadius(lat);
  return [Math.atan2(y, x) / RADIANS, lat / RADIANS, height];
}

/** Unit vectors in earth-centred coordinates. */
export interface Axes {
  forward: Vector;
  right: Vector;
  down: Vector;
}

/** North, east and down at a place. */
export function levelAxes([lon, lat]: LonLatHeight): Axes {
  const [sinLon, cosLon] = [Math.sin(lon * RADIANS), Math.cos(lon * RADIANS)];
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  return {
    forward: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    right: [-sinLon, cosLon, 0],
    down: [-cosLat * cosLon, -cosLat * sinLon, -sinLat],
  };
}

/** Turns two axes in their own plane, the first towards the second. */
function turn(first: Vector, second: Vector, degrees: number): [Vector, Vector] {
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  const mix = (a: number, b: number) => advance(advance([0, 0, 0], first, a), second, b);
  return [mix(cos, sin), mix(-sin, cos)];
}

function rotate({ forward, right, down }: Axes, yaw: number, pitch: number, roll: number): Axes {
  [forward, right] = turn(forward, right, yaw);
  [down, forward] = turn(down, forward, pitch);
  [right, down] = turn(right, down, roll);
  return { forward, right, down };
}

export function platformAxes(pose: Pick<Pose, 'position' | 'heading' | 'pitch' | 'roll'>): Axes {
  return rotate(levelAxes(pose.position), pose.heading, pose.pitch, pose.roll);
}

export function cameraAxes(pose: Pose): Axes {
  return rotate(platformAxes(pose), pose.azimuth, pose.elevation, pose.sensorRoll);
}

/** What the picture shows at `u`, `v` (0 to 1 from its top left) on ground of one height; null for sky. */
export function groundPoint(pose: Pose, u: number, v: number, groundHeight: number): LonLatHeight | null {
  const { forward, right, down } = cameraAxes(pose);
  const across = (2 * u - 1) * Math.tan((pose.horizontalFov / 2) * RADIANS);
  const below = (2 * v - 1) * Math.tan((pose.verticalFov / 2) * RADIANS);
  const ray = advance(advance(forward, right, across), down, below);

  let point = toEarthCentred(pose.position);
  for (let pass = 0; pass < 50; pass++) {
    const place = fromEarthCentred(point);
    const above = place[2] - groundHeight;
    if (Math.abs(above) < 1e-4) return place;
    const descent = dot(ray, levelAxes(place).down);
    if (descent <= 0) break;
    point = advance(point, ray, above / descent);
  }
  return null;
}

/** The place that lies `east` and `north` metres from `origin`, at the same height. */
export function offsetPlace(origin: LonLatHeight, east: number, north: number): LonLatHeight {
  const { forward, right } = levelAxes(origin);
  const [lon, lat] = fromEarthCentred(advance(advance(toEarthCentred(origin), right, east), forward, north));
  return [lon, lat, origin[2]];
}

/** The straight distance in metres. Unless both places have a height, both are taken on the ellipsoid. */
export function metresBetween(a: readonly number[], b: readonly number[]): number {
  const withHeights = a.length > 2 && b.length > 2;
  const locate = ([lon, lat, height]: readonly number[]) =>
    toEarthCentred([lon!, lat!, withHeights ? height! : 0]);
  return Math.hypot(...advance(locate(a), locate(b), -1));
}
