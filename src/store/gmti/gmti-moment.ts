import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Dots } from '../../mission/gmti/dots';
import type { DwellRange } from '../../mission/gmti/dwell-index';
import { JointClock } from '../../mission/gmti/joint-clock';
import type { MissionState } from '../../mission/state';
import { MICROSECONDS_PER_SECOND } from '../../mission/time-basis';
import { useGmti, useGmtiDisplay } from './gmti';
import { usePlayhead } from '../playhead';
import { useRecording } from '../recording';

/** The GMTI that belongs to a point of the timeline. */
export interface GmtiMoment extends DwellRange {
  dots: Dots;
  /** The playhead on GMTI's clock, in microseconds. The range is the dwells within the trail behind it. */
  utc: number;
}

/** Dots stand still on the map, so while playing it follows the playhead only this often. */
const PLAYING_INTERVAL_MS = 250;

export function jointClock(): JointClock | null {
  const { mission } = useRecording.getState();
  return mission && new JointClock(mission, useGmti.getState().offset);
}

export function momentAt(
  { mission, time }: Pick<MissionState, 'mission' | 'time'>,
  dots: Dots,
  offset: number,
  trailSeconds: number,
): GmtiMoment {
  const utc = new JointClock(mission, offset).reachedUtc(time);
  return { dots, utc, ...dots.dwells.between(utc - trailSeconds * MICROSECONDS_PER_SECOND, utc) };
}

const noMoment = (): GmtiMoment => ({ dots: useGmti.getState().dots, utc: NaN, first: 0, end: 0 });

export const useGmtiMoment = create(noMoment);

let publishedAt = 0;

function publish(): void {
  const { dots, offset, sources } = useGmti.getState();
  const { state, scrubTime } = usePlayhead.getState();
  const { trailSeconds } = useGmtiDisplay.getState();
  const place = state && sources.length > 0 && { mission: state.mission, time: scrubTime ?? state.time };
  const moment = place ? momentAt(place, dots, offset, trailSeconds) : noMoment();
  publishedAt = performance.now();
  if (!shallow(moment, useGmtiMoment.getState())) useGmtiMoment.setState(moment);
}

useGmti.subscribe(publish);
useGmtiDisplay.subscribe(publish);
usePlayhead.subscribe(({ playing }) => {
  if (!playing || performance.now() - publishedAt >= PLAYING_INTERVAL_MS) publish();
});
publish();
