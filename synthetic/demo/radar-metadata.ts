import { encodePacket } from '../../src/formats/misb/encode';
import type { Value } from '../../src/formats/misb/item';
import type { LonLatHeight } from '../../src/geo/position';
import { advance, dot, levelAxes, offsetPlace, RADIANS, toEarthCentred } from '../camera';
import { footprintOf, itemsOf } from '../flight';
import { IDENTITY, MISSION_ID, SECURITY } from './identity';
import { CROSSROADS } from './layout';
import { START_TIME } from './orbit';
import { mappingPoseAt, METRES_PER_PIXEL, RADAR } from './radar-picture';
import { SUN } from './solids';

const SPEED = 55;
const SLANT_RANGE = 5200;
const LOOKING_RIGHT = 1;
const GROUND_PLANE = 1;
/** The radar stands where the sun does in the daylight flight, so that the landscape's shadows are its own. */
const TRACK = Math.atan2(SUN[0], SUN[1]) / RADIANS + 450;

function platformAt(seconds: number): LonLatHeight {
  const flown = SPEED * (seconds - RADAR.seconds / 2);
  const [east, north, up] = advance([0, 0, 0], SUN, SLANT_RANGE);
  const [lon, lat] = offsetPlace(
    CROSSROADS,
    east + flown * Math.sin(TRACK * RADIANS),
    north + flown * Math.cos(TRACK * RADIANS),
  );
  return [lon, lat, CROSSROADS[2] + up];
}

/** ST 1206, with all that ST 1403 asks of SAR imagery. */
function collection(position: LonLatHeight, center: LonLatHeight): Value {
  const sight = advance(toEarthCentred(center), toEarthCentred(position), -1);
  const { forward: north, right: east, down } = levelAxes(center);
  const rangeDirection = Math.atan2(dot(sight, east), dot(sight, north)) / RADIANS;
  return {
    1: Math.asin(dot(sight, down) / Math.hypot(...sight)) / RADIANS,
    2: TRACK - 270 - rangeDirection,
    3: LOOKING_RIGHT,
    4: GROUND_PLANE,
    ...{ 5: 1.5 * METRES_PER_PIXEL, 6: 1.5 * METRES_PER_PIXEL, 7: METRES_PER_PIXEL, 8: METRES_PER_PIXEL },
    ...{ 9: RADAR.height, 10: RADAR.width },
    ...{ 11: rangeDirection, 12: 0, 13: rangeDirection + 180, 16: TRACK },
    ...{ 20: 16.7e9, 21: 220e6, 28: 1 },
  };
}

/** The KLV packets of one frame of the SAR clip. A radar has no camera angles, so the corners place the picture. */
export function radarPackets(seconds: number): Uint8Array[] {
  const mapping = mappingPoseAt(seconds);
  const footprint = footprintOf(mapping, CROSSROADS[2]);
  const position = platformAt(seconds);
  const pose = { ...mapping, position, heading: TRACK };
  const items = itemsOf({
    timeStamp: START_TIME + Math.round(seconds * 1e6),
    missionId: MISSION_ID,
    pose,
    ...footprint,
  });
  for (const tag of [16, 17, 18, 19, 20]) items.delete(tag);
  for (const [tag, value] of IDENTITY) items.set(tag, value);
  items.set(11, 'Rendered SAR').set(48, SECURITY).set(95, collection(position, footprint.center!));
  return [encodePacket('ST0601', [...items])];
}
