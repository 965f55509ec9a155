import { waypointStatus, type WaypointStatus } from '../../formats/misb/tables/st0601-packs';
import { INTEREST_TYPES } from '../../formats/misb/tables/st0806';
import { type Fields, fieldsOf, itemsToJson, listOf, numberOf, textOf } from '../../formats/misb/values';
import type { LonLat } from '../../geo/position';
import { oneFor } from '../recent-cache';
import { setsInForce } from '../sent-sets';
import type { MissionState } from '../state';
import { isPlace, placeOf, placeOfPack } from './place-of';

/** The ST 0601 values in force, by tag. */
export const valuesOf = oneFor(({ items }: MissionState): Fields => itemsToJson(items));

export interface TargetLocation {
  position: LonLat;
  id: string | null;
  /** CE90, in metres. */
  error: number | null;
}

export function targetLocationAt(state: MissionState): TargetLocation | null {
  const values = valuesOf(state);
  const position = placeOf(values[40], values[41]);
  return position && { position, id: textOf(values[129]), error: numberOf(values[45]) };
}

export interface AlternatePlatform {
  position: LonLat;
  name: string | null;
  heading: number | null;
}

export function alternatePlatformAt(state: MissionState): AlternatePlatform | null {
  const values = valuesOf(state);
  const position = placeOf(values[67], values[68]);
  return position && { position, name: textOf(values[70]), heading: numberOf(values[71]) };
}

/** `from` is the bearing that it blows from; `speed` is in m/s. */
export function windAt(state: MissionState): { from: number; speed: number | null } | null {
  const from = numberOf(valuesOf(state)[35]);
  return from === null ? null : { from, speed: numberOf(valuesOf(state)[36]) };
}

export interface Waypoint {
  id: number;
  position: LonLat;
  status: WaypointStatus;
}

/** In the order flown, with cancelled ones last. */
export function waypointsAt(state: MissionState): Waypoint[] {
  // Those passed count down from -1, so the most negative is the latest.
  const turn = (order: number) => (order < 0 ? -order - 2 ** 16 : order);
  return listOf(valuesOf(state)[141])
    .map(fieldsOf)
    .sort((a, b) => turn(Number(a.prosecutionOrder)) - turn(Number(b.prosecutionOrder)))
    .flatMap(({ id, prosecutionOrder, lat, lon }) => {
      const position = placeOf(lat, lon);
      return position ? [{ id: Number(id), position, status: waypointStatus(Number(prosecutionOrder)) }] : [];
    });
}

export function airbasesAt(state: MissionState): { name: string; position: LonLat }[] {
  const sites = fieldsOf(valuesOf(state)[130]);
  const [takeoff, recovery] = [placeOfPack(sites.takeoff), placeOfPack(sites.recovery)];
  if (takeoff && takeoff.join() === recovery?.join())
    return [{ name: 'Take-off and recovery', position: takeoff }];
  return [
    ...(takeoff ? [{ name: 'Take-off', position: takeoff }] : []),
    ...(recovery ? [{ name: 'Recovery', position: recovery }] : []),
  ];
}

/** A point or an area of interest of ST 0806. */
export interface Interest {
  name: string;
  /** Friendly, Hostile, Target or Unknown. */
  type: string | null;
  /** One for a point; an area's four, clockwise from the north-west. */
  corners: LonLat[];
}

export const RVT_TAG = 73;

function interestOf(set: Fields, isArea: boolean): Interest[] {
  const [typeTag, textTag] = isArea ? [6, 7] : [5, 6];
  const [first, opposite] = [placeOf(set[2], set[3]), isArea ? placeOf(set[4], set[5]) : null];
  if (!first || (isArea && !opposite)) return [];
  const name =
    textOf(set[9]) ?? textOf(set[textTag]) ?? `${isArea ? 'Area' : 'Point'} ${numberOf(set[1]) ?? ''}`.trim();
  const corners: LonLat[] = opposite
    ? [first, [opposite[0], first[1]], opposite, [first[0], opposite[1]]]
    : [first];
  return [{ name, type: INTEREST_TYPES[Number(set[typeTag])] ?? null, corners }];
}

export function interestsAt(state: MissionState): Interest[] {
  return setsInForce(state, RVT_TAG, 'ST0806').flatMap(({ items }) =>
    items.flatMap(({ tag, value }) =>
      tag === 12 || tag === 13 ? interestOf(fieldsOf(value), tag === 13) : [],
    ),
  );
}

/** What a Segment or an Amend set says is in view. */
export interface Substream {
  name: string;
  center: LonLat | null;
  /** Empty unless all four are known. */
  corners: LonLat[];
}

export const SUBSTREAM_TAGS = [100, 101];
const FOUR_CORNERS = [0, 2, 4, 6];

function cornersOf(values: Fields, own: Fields, center: LonLat | null): LonLat[] {
  const hasOwn = (first: number) => FOUR_CORNERS.some((corner) => own[first + corner] !== undefined);
  const prefersFull = hasOwn(82) || (!hasOwn(26) && numberOf(values[82]) !== null);
  const corners = FOUR_CORNERS.map((corner) => {
    if (prefersFull) return placeOf(values[82 + corner], values[83 + corner]);
    const [north, east] = [numberOf(values[26 + corner]), numberOf(values[27 + corner])];
    return center && north !== null && east !== null ? placeOf(center[1] + north, center[0] + east) : null;
  });
  return corners.every(isPlace) ? corners : [];
}

/** Those that move the frame centre or a corner. A child's items replace its parent's, and an empty one deletes. */
export function substreamsAt(state: MissionState): Substream[] {
  const movesView = (tag: number) => (tag >= 23 && tag <= 33 && tag !== 25) || (tag >= 82 && tag <= 89);
  return SUBSTREAM_TAGS.flatMap((tag) =>
    state.items
      .filter((item) => item.tag === tag)
      .flatMap(({ value, children = [] }, index) => {
        if (!children.some((child) => movesView(child.tag))) return [];
        const own = fieldsOf(value);
        const values = { ...valuesOf(state), ...own };
        const center = placeOf(values[23], values[24]);
        const name = `${tag === 100 ? 'Segment' : 'Amendment'} ${numberOf(fieldsOf(own[143]).localId) || index + 1}`;
        return {
          name: textOf(own[11]) ? `${name}, ${textOf(own[11])}` : name,
          center,
          corners: cornersOf(values, own, center),
        };
      }),
  );
}
