import { encodePacket } from '../../src/formats/misb/encode';
import type { Value } from '../../src/formats/misb/item';
import type { LonLatHeight } from '../../src/geo/position';
import { metresBetween, RADIANS } from '../camera';
import { footprintOf, itemsOf, type Items } from '../flight';
import { IDENTITY, MISSION_ID, SECURITY } from './identity';
import { CROSSROADS, placeOf } from './layout';
import { DAYLIGHT, GROUND_SPEED, poseAt, START_TIME, viewAt } from './orbit';
import { boundsOf } from './raster';
import { CONVOY, vehicleAt } from './traffic';

const WEATHER_SECONDS = 5;
const BOX_MARGIN_PIXELS = 3;
const MOVING = 1;
const STATION = placeOf([-215, 125]);

/** ST 0903 targets for the vehicles of the convoy that are wholly in the picture. */
function trackedTargets(seconds: number, center: LonLatHeight): Value[] {
  const view = viewAt(seconds);
  const pixelNumber = (x: number, y: number) => Math.floor(y) * view.width + Math.floor(x) + 1;
  return CONVOY.flatMap((vehicle, index) => {
    const { foot, faces } = vehicleAt(vehicle, seconds);
    const box = boundsOf(faces.flatMap(({ corners }) => corners.map((corner) => view.project(corner))));
    const [left, top] = [box.left - BOX_MARGIN_PIXELS, box.top - BOX_MARGIN_PIXELS];
    const [right, bottom] = [box.right + BOX_MARGIN_PIXELS, box.bottom + BOX_MARGIN_PIXELS];
    if (left < 0 || top < 0 || right >= view.width || bottom >= view.height) return [];
    const [lon, lat] = placeOf(foot);
    return {
      id: index + 1,
      1: pixelNumber((left + right) / 2, (top + bottom) / 2),
      2: pixelNumber(left, top),
      3: pixelNumber(right, bottom),
      5: Math.round(90 + 6 * Math.sin(seconds / 3 + 2 * index)),
      10: lat - center[1],
      11: lon - center[0],
      23: MOVING,
    };
  });
}

/** Names, speeds and the air about the aircraft, which are sent once a second. */
function addSlowItems(items: Items, seconds: number): void {
  const slow: [number, Value][] = [
    ...IDENTITY,
    [11, 'Rendered EO'],
    [35, 245 + 8 * Math.sin(seconds / 9)],
    [36, 6 + Math.sin(seconds / 5)],
    [37, 880],
    [39, 22],
    [55, 54],
    [56, GROUND_SPEED],
    [58, 61 - seconds / 60],
  ];
  for (const [tag, value] of slow) items.set(tag, value);
}

/** ST 0809, from a station at the farm. */
function weatherPacket(seconds: number, timeStamp: number): Uint8Array {
  return encodePacket('ST0809', [
    [1, timeStamp],
    [2, 1],
    [3, 'Synthetic farm station'],
    [4, STATION[1]],
    [5, STATION[0]],
    [6, 94_720 - seconds / 5],
    [9, 12],
    [11, 1900],
    [16, 26.4 + 0.3 * Math.sin(seconds / 14)],
    [19, 47 - 1.5 * Math.sin(seconds / 14)],
    [20, 14.2],
    [25, 32],
    [29, 0],
    [34, 0],
  ]);
}

/** The KLV packets of one frame of the daylight flight. */
export function flightPackets(seconds: number): Uint8Array[] {
  const pose = poseAt(seconds);
  const timeStamp = START_TIME + Math.round(seconds * 1e6);
  const footprint = footprintOf(pose, CROSSROADS[2]);
  const center = footprint.center!;
  const items = itemsOf({ timeStamp, missionId: MISSION_ID, pose, ...footprint });
  if (Number.isInteger(seconds)) addSlowItems(items, seconds);
  else for (const tag of [3, 10, 11, 12]) items.delete(tag);

  const width = 2 * metresBetween(pose.position, center) * Math.tan((pose.horizontalFov / 2) * RADIANS);
  const targets = trackedTargets(seconds, center);
  const vmti = {
    4: 6,
    5: targets.length,
    6: targets.length,
    8: DAYLIGHT.width,
    9: DAYLIGHT.height,
    101: targets,
  };
  items.set(22, width).set(48, SECURITY).set(74, vmti);

  const packet = encodePacket('ST0601', [...items]);
  return seconds % WEATHER_SECONDS === 0 ? [packet, weatherPacket(seconds, timeStamp)] : [packet];
}
