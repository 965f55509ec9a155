import { messageOf } from '../../formats/problem';
import type { SourceSpec } from '../../formats/source/byte-source';
import { openSource } from '../../formats/source/open-source';
import { fingerprintOf } from '../../mission/fingerprint';
import type { IngestChoices } from '../../mission/ingest/options';
import type { Mission } from '../../mission/mission';
import { ClockPlayer } from '../../playback/clock-player';
import type { Player } from '../../playback/player';
import { RecordingIndex } from '../../playback/recording-index';
import { createRecordingPlayer } from '../../playback/recording/recording-player';
import { IngestWorker, WorkerFailure } from '../../workers/ingest-client';
import type { RecordingSpec } from '../../workers/ingest.worker';
import { notify } from '../notices';
import { usePlayhead } from '../playhead';
import { useRecording } from '../recording';
import { beginRecordingSession, type RecordingSession } from '../recording-session';

const MOST_RESTARTS = 2;

export interface RecordingRequest {
  /** Consecutive files, in any order. */
  parts: SourceSpec[];
  /** Bare KLV for a video that has none. */
  sidecar?: SourceSpec;
  choices?: IngestChoices;
  startAt?: number;
  /** How often the worker has already failed on this recording. */
  restarts?: number;
}

let lastRequest: RecordingRequest | null = null;

export function joinedSpec(parts: SourceSpec[]): SourceSpec {
  return parts.length === 1
    ? parts[0]!
    : { kind: 'joined', name: `${parts[0]!.name} and ${parts.length - 1} more`, parts };
}

/** Resolves when the recording is on the screen, or has failed. Indexing goes on. */
export function openRecording(request: RecordingRequest): Promise<void> {
  return openInSession(
    request,
    beginRecordingSession({ name: joinedSpec(request.parts).name, kind: 'recording' }),
  );
}

/** Gives the open video this KLV, if it has none. Returns whether it did. */
export async function attachSidecar(sidecar: SourceSpec): Promise<boolean> {
  const { kind, mission } = useRecording.getState();
  const isBareVideo =
    kind === 'recording' && mission && mission.frames.count > 0 && mission.channels.length === 0;
  if (!isBareVideo || !lastRequest) return false;
  await readAgain({ ...lastRequest, sidecar });
  return true;
}

function readAgain(request: RecordingRequest): Promise<void> {
  const { name, generation, fingerprint } = useRecording.getState();
  const startAt = usePlayhead.getState().time || request.startAt;
  return openInSession(
    { ...request, startAt },
    beginRecordingSession({ name, kind: 'recording', generation, fingerprint }),
  );
}

async function openInSession(request: RecordingRequest, session: RecordingSession): Promise<void> {
  lastRequest = request;
  const worker = new IngestWorker();
  session.signal.addEventListener('abort', () => {
    worker.close();
    if (lastRequest === request) lastRequest = null;
  });
  const onFailure = (error: unknown) => {
    if (session.signal.aborted) return;
    const { restarts = 0 } = request;
    if (error instanceof WorkerFailure && restarts < MOST_RESTARTS)
      return readAgain({ ...request, restarts: restarts + 1 });
    if (useRecording.getState().status !== 'open') return session.fail(messageOf(error));
    notify('error', `${messageOf(error)} The part that was read still plays.`);
  };
  try {
    const index = await show(request, worker, session);
    void index.done.catch(onFailure).finally(() => {
      worker.close();
      session.update({ progress: null, expectedEnd: index.mission.end });
    });
  } catch (error) {
    await onFailure(error);
  }
}

const hasSomethingToShow = (mission: Mission) => mission.frames.count > 0 || mission.packetCount > 0;

async function show(
  request: RecordingRequest,
  worker: IngestWorker,
  session: RecordingSession,
): Promise<RecordingIndex> {
  const { parts, sidecar = null, choices = {} } = request;
  const order = parts.length > 1 ? await worker.call((api) => api.order(parts)) : [0];
  const spec = { source: joinedSpec(order.map((i) => parts[i]!)), sidecar, choices };
  const source = await openSource(spec.source, session.signal);

  const index: RecordingIndex = new RecordingIndex(worker, spec, {
    progress(offset) {
      const progress = offset / source.size;
      session.update({ progress, expectedEnd: index.mission.end / progress });
      leaveLookAhead(index.mission);
    },
    estimated: () =>
      notify(
        'info',
        'That part is not indexed yet and its clock jumps, so the elapsed time is an estimate for now.',
      ),
  });
  const [fingerprint] = await Promise.all([
    fingerprintOf(source, session.signal),
    Promise.race([index.done, index.until((mission) => hasSomethingToShow(mission) && !mission.complete)]),
  ]);
  session.signal.throwIfAborted();

  const { mission } = index;
  const reread = (next: IngestChoices) => void readAgain({ ...request, choices: next });
  const player = createPlayer(spec, index, session);
  session.update({
    status: 'open',
    name: source.name,
    source,
    fingerprint,
    mission,
    player,
    choices,
    reread,
  });
  if (request.startAt) player.seek(request.startAt);
  return index;
}

function createPlayer(
  { source }: RecordingSpec,
  index: RecordingIndex,
  { listener }: RecordingSession,
): Player {
  const { mission } = index;
  const hasVideo = mission.frames.count > 0 || (mission.contents.videoPid !== null && !mission.complete);
  if (!hasVideo) return new ClockPlayer(mission, listener);
  return createRecordingPlayer({ source, mission, locate: (time) => index.locate(time) }, listener);
}

/** Once the index has passed a frame that was found by looking ahead, shows it from the index. */
function leaveLookAhead(mission: Mission): void {
  const { state, playing } = usePlayhead.getState();
  const isOvertaken = state && state.mission !== mission && mission.indexedUntil > state.time;
  if (isOvertaken && !playing) useRecording.getState().player?.seek(state.time);
}
