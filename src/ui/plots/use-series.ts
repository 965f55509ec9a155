import { useEffect, useMemo, useState } from 'react';
import type { Channel } from '../../mission/channel';
import { Series, type ItemPath, type SeriesRun } from '../../mission/series';
import { useRecording } from '../../store/recording';

/** Short enough to fit between two frames of video. */
const SLICE_MILLISECONDS = 8;
const STEPS_BETWEEN_CLOCK_READS = 32;
const PUBLISH_MILLISECONDS = 400;

/** Returns whether the work is done. */
function workOneSlice(work: Iterator<void>): boolean {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  for (let step = 1; !work.next().done; step++) {
    if (step % STEPS_BETWEEN_CLOCK_READS === 0 && performance.now() > deadline) return false;
  }
  return true;
}

/** An item's values over time, filled in by slices of work and kept up with the mission as it grows. */
export function useSeries(channel: Channel, path: ItemPath): { runs: SeriesRun[]; complete: boolean } {
  const series = useMemo(() => new Series(channel, path), [channel, path]);
  const [extracted, setExtracted] = useState({ runs: series.runs, complete: false });

  useEffect(() => {
    let work: Iterator<void> | null = null;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let published = performance.now();

    function continueWork() {
      const complete = workOneSlice(work!);
      if (complete || performance.now() - published > PUBLISH_MILLISECONDS) {
        setExtracted({ runs: series.runs, complete });
        published = performance.now();
      }
      if (complete) work = null;
      else timer = setTimeout(continueWork);
    }

    function catchUp() {
      if (work || series.complete) return;
      work = series.extract();
      timer = setTimeout(continueWork);
    }

    catchUp();
    const unsubscribe = useRecording.subscribe(catchUp);
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [series]);

  return extracted;
}
