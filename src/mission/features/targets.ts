import { type Fields, fieldsOf, itemsToJson, listOf, numberOf, textOf } from '../../formats/misb/values';
import type { PicturePoint } from '../../geo/camera';
import type { LonLat } from '../../geo/position';
import { withoutHeight } from '../../geo/wgs84';
import type { Geometry } from '../geometry/geometry';
import { projectionOf } from '../geometry/projection';
import { type SetInForce, setsInForce } from '../sent-sets';
import { geometryAt, type MissionState } from '../state';
import { isPlace, placeOf, placeOfPack } from './place-of';

/** A moving target that ST 0903 reports. Places in the picture run from 0 to 1, from its top left corner. */
export interface VideoTarget {
  id: number;
  /** What it was classified as. */
  kind: string | null;
  centroid: PicturePoint | null;
  /** The outer corners of its top left and bottom right pixels. */
  box: [topLeft: PicturePoint, bottomRight: PicturePoint] | null;
  position: LonLat | null;
  history: LonLat[];
  outline: LonLat[];
}

export interface FrameSize {
  width: number;
  height: number;
}

export const VMTI_TAG = 74;
/** Detectors run at a lower rate than the video, but a target is no longer where an older report put it. */
const STALE_SECONDS = 2;
const DROPPED = 2;
const MOST_TARGETS = 2000;

/** `inset` is how far into the pixel the point lies. Pixels are numbered from 1, along the rows. */
function pointOfPixel(pixel: number | null, size: FrameSize | null, inset: number): PicturePoint | null {
  if (!size || pixel === null || pixel < 1 || pixel > size.width * size.height) return null;
  const row = Math.floor((pixel - 1) / size.width);
  return [(pixel - 1 - row * size.width + inset) / size.width, (row + inset) / size.height];
}

function centroidOf(target: Fields, size: FrameSize | null): PicturePoint | null {
  const [row, column] = [numberOf(target[19]), numberOf(target[20])];
  const fromRowAndColumn = size && row && column ? column + (row - 1) * size.width : null;
  return pointOfPixel(numberOf(target[1]) ?? fromRowAndColumn, size, 0.5);
}

/** The target's own location, else its offset from the frame centre, else where its pixel meets the ground. */
function positionOf(
  target: Fields,
  seenAt: PicturePoint | null,
  center: LonLat | null,
  geometry: Geometry | null,
): LonLat | null {
  const [north, east] = [numberOf(target[10]), numberOf(target[11])];
  const offset =
    center && north !== null && east !== null ? placeOf(center[1] + north, center[0] + east) : null;
  const sent = placeOfPack(target[17]) ?? offset;
  if (sent || !geometry || !seenAt) return sent;
  const ground = projectionOf(geometry)?.toGround(...seenAt);
  return ground ? withoutHeight(ground.position) : null;
}

function kindOf(target: Fields, ontologies: Fields[]): string | null {
  const object = fieldsOf(target[102] ?? listOf(target[107])[0]);
  const ontology = ontologies.find((each) => each[1] !== undefined && each[1] === object[3]) ?? {};
  return textOf(object[2]) ?? textOf(ontology[6]) ?? textOf(ontology[4])?.split(/[#/]/).at(-1) ?? null;
}

function targetsOf(
  { items, age, isNested }: SetInForce,
  state: MissionState,
  pictureSize: FrameSize | null,
): VideoTarget[] {
  const set = itemsToJson(items);
  const targets = listOf(set[101]).slice(0, MOST_TARGETS).map(fieldsOf);
  if (targets.length === 0) return [];
  const width = numberOf(set[8]) || pictureSize?.width;
  const height = numberOf(set[9]) || pictureSize?.height;
  const size = width && height ? { width, height } : null;
  const geometry = age > 0 ? geometryAt(state.mission, state.time - age) : state.geometry;
  const center = isNested ? (geometry?.center ?? null) : null;
  const ontologies = listOf(set[103]).map(fieldsOf);
  return targets.flatMap((target) => {
    const id = numberOf(target.id);
    const tracker = fieldsOf(target[104]);
    if (id === null || (target[23] ?? tracker[2]) === DROPPED) return [];
    const centroid = centroidOf(target, size);
    const from = pointOfPixel(numberOf(target[2]), size, 0);
    const to = pointOfPixel(numberOf(target[3]), size, 1);
    const seenAt: PicturePoint | null =
      centroid ?? (from && to && [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    return {
      id,
      kind: kindOf(target, ontologies),
      centroid,
      box: from && to && [from, to],
      position: positionOf(target, seenAt, center, geometry),
      history: listOf(tracker[9]).map(placeOfPack).filter(isPlace),
      outline: listOf(target[18]).map(placeOfPack).filter(isPlace),
    };
  });
}

/** The targets of the frame shown. `pictureSize` serves where the stream has not given its frame size. */
export function videoTargetsAt(state: MissionState, pictureSize: FrameSize | null = null): VideoTarget[] {
  return setsInForce(state, VMTI_TAG, 'ST0903')
    .filter(({ age }) => age <= STALE_SECONDS)
    .flatMap((set) => targetsOf(set, state, pictureSize));
}
