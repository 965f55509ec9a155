import type { FrameIndex } from '../frame-index';
import { oneFor } from '../recent-cache';
import type { Span } from '../spans';

interface Survey {
  nextRow: number;
  spans: Span[];
  isInDamage: boolean;
}

const surveyOf = oneFor<FrameIndex, Survey>(() => ({ nextRow: 0, spans: [], isInDamage: false }));

/** Where pictures may be wrong: from each frame that lost data to the next at which decoding starts afresh. */
export function damagedStretches(frames: FrameIndex): readonly Span[] {
  const survey = surveyOf(frames);
  for (let row = Math.max(survey.nextRow, frames.firstRow); row < frames.endRow; row++) {
    const { time, damaged, entry } = frames.at(row);
    if (survey.isInDamage) survey.spans.at(-1)![1] = time;
    else if (damaged) survey.spans.push([time, time]);
    survey.isInDamage = damaged || (survey.isInDamage && entry === 'none');
  }
  survey.nextRow = frames.endRow;
  // A live feed forgets its oldest frames.
  while (survey.spans.length > 1 && frames.count > 0 && survey.spans[0]![1] < frames.time(frames.firstRow))
    survey.spans.shift();
  return survey.spans;
}
