import type { Value } from '../src/formats/misb/item';
import type { LonLat, LonLatHeight } from '../src/geo/position';
import { groundPoint, metresBetween, offsetPlace, RADIANS, type Pose } from './camera';

export interface FlightOptions {
  /** Frames a second. */
  rate: number;
  /** The Precision Time of frame 0, in microseconds. */
  startTime: number;
  /** Where the platform is at frame 0. It looks west, about 4.5 km. */
  origin: LonLat;
  /** Metres above the ellipsoid. The platform flies 2,400 m higher. */
  groundHeight: number;
  /** Changes a frame's pose before its footprint is worked out. */
  pose?: (pose: Pose, frameNumber: number) => Partial<Pose>;
}

/** What is true of one frame. Points that are off the earth are null. */
export interface TrueFrame {
  number: number;
  /** Precision Time in microseconds. */
  timeStamp: number;
  missionId: string;
  pose: Pose;
  center: LonLatHeight | null;
  /** From the upper left, clockwise. */
  corners: (LonLatHeight | null)[];
}

export type Items = Map<number, Value>;

export const FLIGHT_DEFAULTS: FlightOptions = {
  rate: 30,
  startTime: Date.parse('2024-05-14T17:30:05Z') * 1000,
  origin: [-105.02, 39.74],
  groundHeight: 1600,
};

const TURN_RADIUS = 2000;
const TURN_DEGREES_PER_SECOND = 2;
const HEIGHT_ABOVE_GROUND = 2400;
const FIRST_CORNER_TAG = 82;

/** A circle of three minutes, through north after 1.5 s. The sensor sweeps, so that no two footprints are alike. */
function poseAt(seconds: number, { origin, groundHeight }: FlightOptions): Pose {
  const turned = seconds * TURN_DEGREES_PER_SECOND;
  const east = TURN_RADIUS * (1 - Math.cos(turned * RADIANS));
  const north = TURN_RADIUS * Math.sin(turned * RADIANS);
  return {
    position: offsetPlace([...origin, groundHeight + HEIGHT_ABOVE_GROUND], east, north),
    heading: (357 + turned) % 360,
    pitch: 3,
    roll: 8,
    azimuth: 265 + 20 * Math.sin(seconds / 2),
    elevation: -36 - 3 * Math.sin(seconds / 3),
    sensorRoll: 4,
    horizontalFov: 12,
    verticalFov: 6.75,
  };
}

export function footprintOf(pose: Pose, groundHeight: number): Pick<TrueFrame, 'center' | 'corners'> {
  const see = (u: number, v: number) => groundPoint(pose, u, v, groundHeight);
  return { center: see(0.5, 0.5), corners: [see(0, 0), see(1, 0), see(1, 1), see(0, 1)] };
}

export function missionIdOf(frameNumber: number): string {
  return `F${String(frameNumber).padStart(5, '0')}`;
}

export function trueFrame(number: number, options: Partial<FlightOptions> = {}): TrueFrame {
  const flight = { ...FLIGHT_DEFAULTS, ...options };
  const planned = poseAt(number / flight.rate, flight);
  const pose = { ...planned, ...flight.pose?.(planned, number) };
  return {
    number,
    timeStamp: flight.startTime + Math.round((number * 1e6) / flight.rate),
    missionId: missionIdOf(number),
    pose,
    ...footprintOf(pose, flight.groundHeight),
  };
}

/** A frame's ST 0601 items: time, names, pose, centre (23, 24, 78), slant range (21) and corners (82-89). */
export function itemsOf({ timeStamp, missionId, pose, center, corners }: Omit<TrueFrame, 'number'>): Items {
  const [lon, lat, height] = pose.position;
  const items: Items = new Map<number, Value>([
    [2, timeStamp],
    [3, missionId],
    [10, 'Test platform'],
    [11, 'EO'],
    [12, 'Geodetic WGS84'],
    [5, pose.heading],
    [6, pose.pitch],
    [7, pose.roll],
    [13, lat],
    [14, lon],
    [75, height],
    [16, pose.horizontalFov],
    [17, pose.verticalFov],
    [18, pose.azimuth],
    [19, pose.elevation],
    [20, pose.sensorRoll],
  ]);
  if (center)
    items
      .set(21, metresBetween(pose.position, center))
      .set(23, center[1])
      .set(24, center[0])
      .set(78, center[2]);
  corners.forEach((corner, index) => {
    const tag = FIRST_CORNER_TAG + 2 * index;
    if (corner) items.set(tag, corner[1]).set(tag + 1, corner[0]);
  });
  return items.set(65, 14);
}

/** Leaves the pose and the ground's height, from which the footprint must be computed. */
export function poseOnly(items: Items): void {
  for (const tag of [21, 23, 24, 82, 83, 84, 85, 86, 87, 88, 89]) items.delete(tag);
}

/** Sends the corners as offsets from the centre (tags 26-33). */
export function offsetCorners(items: Items): void {
  for (let index = 0; index < 8; index++) {
    items.set(26 + index, Number(items.get(FIRST_CORNER_TAG + index)) - Number(items.get(23 + (index % 2))));
    items.delete(FIRST_CORNER_TAG + index);
  }
}
