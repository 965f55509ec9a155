import { DwellIndex } from '../../mission/gmti/dwell-index';
import { MICROSECONDS_PER_SECOND } from '../../mission/time-basis';
import { SAME_INSTANT } from '../../mission/time-rows';
import { changeGmtiSource, closeGmti, type GmtiSource, useGmti } from './gmti';
import { jointClock } from './gmti-moment';
import { notify } from '../notices';
import { usePlayhead } from '../playhead';
import { closeRecording, type Recording, useRecording } from '../recording';
import { openBareClock } from '../recording-session';

// Keeps GMTI and the timeline together: alone it gets a bare clock, and it stays when a recording of its time opens.

const SHORTEST_CLOCK_SECONDS = 1;

function fitBareClock(): void {
  const { sources, dots } = useGmti.getState();
  const { mission, player } = useRecording.getState();
  const [start, end] = dots.dwells.span() ?? [sources[0]!.file.assumedMidnight, 0];
  const seconds = Math.max(SHORTEST_CLOCK_SECONDS, (end - start) / MICROSECONDS_PER_SECOND);
  const name = sources[0]!.file.name + (sources.length > 1 ? ` and ${sources.length - 1} more` : '');
  const wasAtEnd = mission && usePlayhead.getState().time >= mission.end - SAME_INSTANT;
  openBareClock(name, start, seconds);
  if (wasAtEnd) player?.seek(seconds);
}

/** Opens a bare clock if there is no recording, or if it failed to open. */
export function ensureTimeline(): void {
  const { kind, status, error } = useRecording.getState();
  if (error) notify('error', error);
  if (kind === 'clock' || status !== 'open') fitBareClock();
}

function belongsToAnotherRecording({ file, generation }: GmtiSource, now: Recording): boolean {
  if (generation === null || generation === now.generation) return false;
  const span = new DwellIndex([file]).span();
  return !span || jointClock()?.gapTo(span) !== 0;
}

function followRecording(now: Recording, before: Recording): void {
  if (now.status === 'empty') return closeGmti(() => true);
  if (now.generation !== before.generation && before.kind !== 'clock') useGmti.setState({ offset: 0 });
  if (now.kind === 'clock' || now.status !== 'open' || now.progress !== null) return;
  closeGmti((source) => belongsToAnotherRecording(source, now));
  for (const { file, generation } of useGmti.getState().sources) {
    if (generation !== now.generation) changeGmtiSource(file, { generation: now.generation });
  }
}

useRecording.subscribe(followRecording);
useGmti.subscribe((now, before) => {
  if (useRecording.getState().kind !== 'clock' || now.dots.dwells === before.dots.dwells) return;
  if (now.sources.length > 0) fitBareClock();
  else closeRecording();
});
