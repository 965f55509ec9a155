import { InputError, messageOf } from '../formats/problem';
import type { SourceSpec } from '../formats/source/byte-source';
import { startOfDay } from '../mission/gmti/calendar';
import { placesOf } from '../mission/gmti/extent';
import { GmtiFile } from '../mission/gmti/gmti-file';
import { checkHasContent } from '../mission/gmti/read-source';
import { GmtiReader } from '../workers/gmti-client';
import { changeGmtiSource, closeGmti, type GmtiSource, setGmtiSources, sourceOf, useGmti } from './gmti';
import { jointClock } from './gmti-moment';
import { ensureTimeline } from './gmti-timeline';
import { showOnMap } from './map';
import { notify } from './notices';
import type { OpenOptions } from './opener';
import { useRecording } from './recording';

const POLL_INTERVAL_MS = 1000;
const RETRY_INTERVAL_MS = 4000;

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

/** Shows a file from its first content on, so that one which is refused never disturbs what is open. */
function show(source: GmtiSource): void {
  setGmtiSources([...useGmti.getState().sources, source]);
  ensureTimeline();
}

function tellOfDamage({ name, summary }: GmtiFile): void {
  const [worst, ...others] = summary.findings.filter(
    ({ severity, code }) => severity === 'violation' && code !== 'gmti-no-date',
  );
  const more = others.length > 0 ? ` The GMTI tab lists ${others.length} more under Files.` : '';
  if (worst) notify('warning', `${name}: ${worst.cause} ${worst.action}${more}`);
}

async function follow(file: GmtiFile, reader: GmtiReader): Promise<void> {
  for (;;) {
    const wait = sourceOf(file)?.trouble ? RETRY_INTERVAL_MS : POLL_INTERVAL_MS;
    await new Promise((resolve) => setTimeout(resolve, wait));
    if (!sourceOf(file)) return;
    const trouble = await reader.read().then(() => null, messageOf);
    const before = sourceOf(file)?.trouble;
    if (trouble !== before) changeGmtiSource(file, { trouble });
    if (trouble && before === null) notify('warning', `${trouble} The GMTI read so far is kept.`);
  }
}

async function openOne(spec: SourceSpec, followed: boolean): Promise<void> {
  const file = new GmtiFile(spec.name, likelyMidnight());
  const { generation, kind, status } = useRecording.getState();
  let isShown = false;
  const reader = new GmtiReader(spec, followed, (update, size) => {
    file.apply(update);
    if (!isShown && file.summary.packets > 0) showOnce();
    else if (isShown) setGmtiSources();
    const progress = file.summary.bytes / size;
    if (sourceOf(file)?.progress !== null) changeGmtiSource(file, { progress });
  });
  function showOnce() {
    if (useRecording.getState().status === 'empty') return reader.close();
    const partner = status === 'open' && kind !== 'clock' ? generation : null;
    const stop = () => reader.close();
    isShown = true;
    show({ file, spec, followed, stop, generation: partner, progress: 0, trouble: null, date: 'unasked' });
  }

  try {
    await reader.read();
    if (!followed || file.summary.bytes > 0) checkHasContent(spec.name, file.summary);
    if (!isShown) showOnce();
    if (followed) void follow(file, reader);
    else reader.close();
  } catch (error) {
    reader.close();
    throw isShown ? new InputError(`${messageOf(error)} The part that was read is shown.`) : error;
  } finally {
    changeGmtiSource(file, { progress: null });
  }
  // The same file again takes the place of its earlier self, rather than doubling its dots.
  if (sourceOf(file)) closeGmti((other) => isSameFile(other.file, file));
  tellOfDamage(file);
}

function showFromStart({ startAt }: OpenOptions): void {
  const { dots, sources } = useGmti.getState();
  const firstDot = dots.count() > 0 ? jointClock()?.timeOf(dots.dwells.utc[dots.placeOf(0)]!) : 0;
  useRecording.getState().player?.seek(startAt ?? firstDot ?? 0);
  showOnMap(sources.flatMap(({ file }) => placesOf(file)));
}

/** Adds GMTI files to what is open. One that fails does not stop the others. */
export async function openGmti(specs: SourceSpec[], options: OpenOptions, followed = false): Promise<void> {
  const failures: string[] = [];
  for (const spec of specs) {
    if (useRecording.getState().status === 'empty') return;
    await openOne(spec, followed).catch((error: unknown) => failures.push(messageOf(error)));
  }
  if (useRecording.getState().kind === 'clock' && failures.length < specs.length) showFromStart(options);
  if (failures.length > 0) throw new InputError(failures.join(' '));
}
