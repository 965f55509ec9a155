import { create } from 'zustand';
import type { PicturePoint } from '../../geo/camera';
import type { LonLat, Position } from '../../geo/position';
import { withoutHeight } from '../../geo/wgs84';
import { describeAccuracy } from '../../mission/geometry/describe';
import type { Geometry } from '../../mission/geometry/geometry';
import { onTerrain } from '../../mission/geometry/on-terrain';
import { projectionOf, type PositionBasis } from '../../mission/geometry/projection';
import { isViewTag } from '../../mission/geometry/tags';
import { geometryAt, type MissionState } from '../../mission/state';
import { onNextRecording } from '../on-next-recording';
import { useRecording } from '../recording';
import { useTerrain } from './terrain';

/** A position read off the picture, with what it rests on. */
export interface Fix {
  position: Position;
  basis: PositionBasis;
  accuracy: string;
  /** Seconds from the metadata to the frame. */
  age: number;
  /** Of the frame, on the timeline. */
  time: number;
  at: PicturePoint;
}

/** The place or area that the analyst is asking about. */
export interface Place {
  /** One for a place; three or more for an area. */
  points: LonLat[];
  /** Null for a place that was typed or chosen on the map. */
  fix: Fix | null;
}

/** Where the pointer is. It is on at most one of the two. */
export const useCursor = create<{ onPicture: PicturePoint | null; onMap: LonLat | null }>(() => ({
  onPicture: null,
  onMap: null,
}));

export const usePlace = create<{ place: Place | null }>(() => ({ place: null }));

/** Packets can keep coming with no position in them, so this goes by the items that place the view. */
function ageOfView({ items, age }: MissionState): number {
  const ages = items.filter(({ tag }) => isViewTag(tag)).map((item) => item.age);
  return Math.max(age ?? 0, ages.length > 0 ? Math.min(...ages) : 0);
}

function locate(geometry: Geometry, at: PicturePoint): Pick<Fix, 'position' | 'basis' | 'accuracy'> | null {
  const point = projectionOf(geometry)?.toGround(...at);
  return point ? { ...point, accuracy: describeAccuracy(point.basis, geometry) } : null;
}

/** Null for sky, and where the frame has no footprint. */
export function fixAt(state: MissionState | null, at: PicturePoint): Fix | null {
  const located = state?.geometry && locate(state.geometry, at);
  return located ? { ...located, at, age: ageOfView(state), time: state.time } : null;
}

export function choosePlace(points: LonLat[]): void {
  usePlace.setState({ place: { points, fix: null } });
}

export function chooseFix(fix: Fix): void {
  usePlace.setState({ place: { points: [withoutHeight(fix.position)], fix } });
}

export function clearPlace(): void {
  usePlace.setState({ place: null });
}

onNextRecording(clearPlace);

// What was chosen is a thing in the picture, so it moves along its line of sight when the ground changes.
useTerrain.subscribe(({ terrain }) => {
  const fix = usePlace.getState().place?.fix;
  const { mission } = useRecording.getState();
  const geometry = fix && mission && geometryAt(mission, fix.time);
  const moved = geometry && locate(onTerrain(geometry, terrain), fix.at);
  if (moved) chooseFix({ ...fix, ...moved });
});
