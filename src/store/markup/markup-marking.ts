import type { Mark } from '../../formats/session/mark';
import { highestMarking, type Marking, markingText } from '../../mission/marking';
import { bannerWithMarks, markingOfMarks } from '../../mission/markup-marking';
import { markingAt, markingBetween } from '../../mission/security';
import { setSourceMarking, useSourceMarkings } from '../markings';
import { usePlayhead } from '../playhead';
import { useRecording } from '../recording';

const SOURCE = 'Markup';

/** Of the recording, if one is open, and of all else that is open apart from the markup. */
function openMarkings(ofRecording: Marking | null): (Marking | null)[] {
  const others = Object.entries(useSourceMarkings.getState()).filter(([name]) => name !== SOURCE);
  const hasRecording = useRecording.getState().kind !== 'clock';
  return [...(hasRecording ? [ofRecording] : []), ...others.map(([, { marking }]) => marking)];
}

/** What a mark that is made now gets. */
export function bannerOfNewMark(): string {
  const { state } = usePlayhead.getState();
  return markingText(highestMarking(openMarkings(state && markingAt(state.mission, state.time))));
}

/** What a session file gets: its notes may be about any part of what is open. */
export function bannerOfSession(marks: readonly Mark[]): string {
  const { mission } = useRecording.getState();
  return bannerWithMarks(openMarkings(mission && markingBetween(mission)), marks);
}

/** Marks are on the screen whichever frame is, so the banner must cover them. Plainly unclassified ones add nothing. */
export function publishMarkingOf(marks: readonly Mark[]): void {
  const marking = markingOfMarks(marks);
  const adds = marking !== null && markingText({ ...marking, partlyUnmarked: false }) !== 'UNCLASSIFIED';
  setSourceMarking(SOURCE, adds ? { marking } : null);
}
