import { create } from 'zustand';
import type { PicturePoint } from '../geo/camera';
import type { LonLat, Position } from '../geo/position';
import { withoutHeight } from '../geo/wgs84';
import { describeAccuracy } from '../mission/geometry/describe';
import { projectionOf, type PositionBasis } from '../mission/geometry/projection';
import type { MissionState } from '../mission/state';
import { useRecording } from './recording';

/** A position read off the picture, with what it rests on. */
export interface Fix {
  position: Position;
  basis: PositionBasis;
  accuracy: string;
  /** Seconds from the metadata to the frame. */
  age: number;
  /** Of the frame, on the timeline. */
  time: number;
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

/** Null for sky, and where the frame has no footprint. */
export function fixAt(state: MissionState | null, [u, v]: PicturePoint): Fix | null {
  const point = state?.geometry && projectionOf(state.geometry)?.toGround(u, v);
  if (!state?.geometry || !point) return null;
  const accuracy = describeAccuracy(point.basis, state.geometry);
  return { ...point, accuracy, age: state.age ?? 0, time: state.time };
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

useRecording.subscribe((now, before) => now.generation !== before.generation && clearPlace());
