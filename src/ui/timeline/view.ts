import { useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { onNextRecording } from '../../store/on-next-recording';
import { useRecording } from '../../store/recording';
import type { Stretch } from '../../store/stretch';
import { fitView, timeScale, zoomed, type TimeScale } from './scale';

/** Packets that come only this long before the first frame are not worth a blank start to the timeline. */
const IGNORED_LEAD_SECONDS = 5;
const SHORTEST_EXTENT_SECONDS = 0.1;

interface TimeView {
  /** Null while the whole recording is in view. */
  zoom: Stretch | null;
  width: number;
}

export const useTimeView = create<TimeView>(() => ({ zoom: null, width: 0 }));

onNextRecording(showAll);

/** All that can be played: for a file still being indexed, up to its estimated end. */
export function extentOf({ mission, progress, expectedEnd } = useRecording.getState()): Stretch {
  if (!mission) return { start: 0, end: SHORTEST_EXTENT_SECONDS };
  const start = mission.start < -IGNORED_LEAD_SECONDS ? mission.start : Math.max(0, mission.start);
  return { start, end: Math.max(mission.end, progress ? expectedEnd : 0, start + SHORTEST_EXTENT_SECONDS) };
}

export function useExtent(): Stretch {
  return useRecording(useShallow(extentOf));
}

function viewOf(zoom: Stretch | null, extent: Stretch): Stretch {
  return (zoom && fitView(zoom, extent)) ?? extent;
}

export function currentScale(): TimeScale {
  const { zoom, width } = useTimeView.getState();
  return timeScale(viewOf(zoom, extentOf()), width);
}

/** The timeline's scale, which lanes and plots share. */
export function useTimeScale(): TimeScale {
  const { zoom, width } = useTimeView();
  const { start, end } = viewOf(zoom, useExtent());
  return useMemo(() => timeScale({ start, end }, width), [start, end, width]);
}

export function showAll(): void {
  useTimeView.setState({ zoom: null });
}

export function showStretch(view: Stretch): void {
  useTimeView.setState({ zoom: fitView(view, extentOf()) });
}

/** An anchor that is out of view gives way to the middle. */
export function zoomBy(factor: number, anchor: number): void {
  const scale = currentScale();
  const inView = anchor >= scale.start && anchor <= scale.end;
  showStretch(zoomed(scale, factor, inView ? anchor : (scale.start + scale.end) / 2));
}

export function panBy(seconds: number): void {
  const { start, end } = currentScale();
  showStretch({ start: start + seconds, end: end + seconds });
}

/** Turns the page when the playhead leaves the view, but lets the user look elsewhere while it plays. */
export function keepInView(time: number, previous: number, playing: boolean): void {
  const { start, end } = currentScale();
  const inView = (candidate: number) => candidate >= start && candidate <= end;
  if (!useTimeView.getState().zoom || inView(time)) return;
  const playsOn = playing && time > previous && time - previous < 1;
  if (playsOn && !inView(previous)) return;
  panBy(time - start - (end - start) * (playsOn ? 0.05 : 0.5));
}
