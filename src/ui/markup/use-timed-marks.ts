import { useMemo } from 'react';
import type { Mark } from '../../formats/session/mark';
import { timeOfMark, useMarkup } from '../../store/markup/markup';
import { useMission } from '../kit/use-mission';

export interface TimedMark {
  mark: Mark;
  /** Seconds on the timeline; null where the mark has no place on it. */
  time: number | null;
}

/** In time order. Those with no time come last. */
export function useTimedMarks(): TimedMark[] {
  const marks = useMarkup((markup) => markup.marks);
  const current = useMission();
  return useMemo(() => {
    const timed = marks.map((mark) => ({ mark, time: timeOfMark(mark, current.mission) }));
    return timed.sort((a, b) => (a.time ?? Number.MAX_VALUE) - (b.time ?? Number.MAX_VALUE));
  }, [marks, current]);
}
