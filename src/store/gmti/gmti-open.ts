import { InputError, messageOf } from '../../formats/problem';
import type { SourceSpec } from '../../formats/source/byte-source';
import { startOfDay } from '../../mission/gmti/calendar';
import { DwellIndex } from '../../mission/gmti/dwell-index';
import { placesOf } from '../../mission/gmti/extent';
import { GmtiFile } from '../../mission/gmti/gmti-file';
import { NO_DATE } from '../../mission/gmti/problems';
import { checkHasContent } from '../../mission/gmti/read-source';
import { GmtiReader } from '../../workers/gmti-client';
import { changeGmtiSource, closeGmti, setGmtiSources, sourceOf, useGmti } from './gmti';
import { jointClock } from './gmti-moment';
import { ensureTimeline } from './gmti-timeline';
import { showOnMap } from '../map/map';
import { notify } from '../notices';
import type { OpenOptions } from '../opening/opener';
import { type Recording, useRecording } from '../recording';

const POLL_INTERVAL_MS = 1000;
const RETRY_INTERVAL_MS = 4000;
/** A day, in microseconds. */
const ANOTHER_MISSION_APART = 86_400e6;

/** The best guess for a file that tells no date: that of what is already open, or else today. */
function likelyMidnight(): number {
  const { mission } = useRecording.getState();
  return startOfDay(mission?.utcAt(Math.max(0, mission.start)) ?? Date.now() * 1000);
}

function isSameFile(a: GmtiFile, b: GmtiFile): boolean {
  const facts = ({ name, summary, headers, dwells }: GmtiFile) =>
    JSON.stringify([name, summary, headers, dwells.columns.milliseconds[0]]);
  return a !== b && facts(a) === facts(b);
}

function tellOfDamage({ name, summary }: GmtiFile, followed: boolean): void {
  const [worst, ...others] = summary.findings.filter(
    ({ severity, code }) => severity === 'violation' && code !== NO_DATE.code,
  );
  if (!worst) return;
  const mayMend = followed && worst.code === 'gmti-cut-short';
  const action = mayMend ? 'If it is still being written, the rest will show as it arrives.' : worst.action;
  const more = others.length > 0 ? ` The GMTI tab lists ${others.length} more under Files.` : '';
  notify('warning', `${name}: ${worst.cause} ${action}${more}`);
}

async function follow(file: GmtiFile, reader: GmtiReader): Promise<void> {
  for (;;) {
    const wait = sourceOf(file)?.trouble ? RETRY_INTERVAL_MS : POLL_INTERVAL_MS;
    await new Promise((resolve) => setTimeout(resolve, wait));
    if (!sourceOf(file)) return;
    const wasEmpty = file.dwells.count === 0;
    const trouble = await reader.read().then(() => null, messageOf);
    const hasBegun = wasEmpty && file.dwells.count > 0;
    if (hasBegun && useRecording.getState().kind === 'clock') goToGmti({ startAt: Infinity });
    const before = sourceOf(file)?.trouble;
    if (trouble !== before) changeGmtiSource(file, { trouble });
    if (trouble && before === null) notify('warning', `${trouble} The GMTI read so far is kept.`);
  }
}

/** A file is shown from its first content on, so that one which is refused never disturbs what is open. */
async function openOne(spec: SourceSpec, followed: boolean, opening: Recording): Promise<void> {
  const file = new GmtiFile(spec.name, likelyMidnight());
  const reader = new GmtiReader(spec, followed, (update, size) => {
    file.apply(update);
    if (sourceOf(file)) setGmtiSources();
    else if (file.summary.packets > 0) show();
    if (sourceOf(file)?.progress !== null) changeGmtiSource(file, { progress: file.summary.bytes / size });
  });
  let wasShown = false;
  function show() {
    wasShown = true;
    const now = useRecording.getState();
    if (now.status === 'empty') return reader.close();
    const generation = opening.status === 'open' && opening.kind !== 'clock' ? opening.generation : null;
    const state = { progress: 0, trouble: null, date: 'unasked' } as const;
    const source = { file, spec, followed, generation, stop: () => reader.close(), ...state };
    setGmtiSources([...useGmti.getState().sources, source]);
    if (now.generation === opening.generation) ensureTimeline();
  }

  try {
    await reader.read();
    if (!followed || file.summary.bytes > 0) checkHasContent(spec.name, file.summary);
    if (!wasShown) show();
  } catch (error) {
    reader.close();
    throw wasShown ? new InputError(`${messageOf(error)} The part that was read is shown.`) : error;
  } finally {
    changeGmtiSource(file, { progress: null });
  }
  if (followed) void follow(file, reader);
  else reader.close();
  if (!sourceOf(file)) return;
  // The same file again takes the place of its earlier self, rather than doubling its dots.
  closeGmti((other) => isSameFile(other.file, file));
  tellOfDamage(file, followed);
}

/** With no recording, GMTI of another day takes the place of what was open, as another recording would. */
function closeOtherMissions(earlier: GmtiFile[]): void {
  const added = useGmti.getState().dots.dwells.files.filter((file) => !earlier.includes(file));
  const span = new DwellIndex(added).span();
  closeGmti(({ file }) => {
    const other = earlier.includes(file) && new DwellIndex([file]).span();
    return Boolean(span && other && Math.max(other[0] - span[1], span[0] - other[1]) > ANOTHER_MISSION_APART);
  });
}

/** Takes a bare clock to `startAt` or else the first dot, and the map to the dots. */
function goToGmti({ startAt }: OpenOptions): void {
  const { dots, sources } = useGmti.getState();
  const firstDot = dots.count() > 0 ? jointClock()?.timeOf(dots.dwells.utc[dots.placeOf(0)]!) : 0;
  useRecording.getState().player?.seek(startAt ?? firstDot ?? 0);
  showOnMap(sources.flatMap(({ file }) => placesOf(file)));
}

/** Adds GMTI files to what is open. One that fails does not stop the others. */
export async function openGmti(specs: SourceSpec[], options: OpenOptions, followed = false): Promise<void> {
  const opening = useRecording.getState();
  const earlier = useGmti.getState().sources.map(({ file }) => file);
  const failures: string[] = [];
  for (const spec of specs) {
    if (useRecording.getState().status === 'empty') return;
    await openOne(spec, followed, opening).catch((error: unknown) => failures.push(messageOf(error)));
  }
  if (useRecording.getState().kind === 'clock' && failures.length < specs.length) {
    closeOtherMissions(earlier);
    goToGmti(options);
  }
  if (failures.length > 0) throw new InputError(failures.join(' '));
}
