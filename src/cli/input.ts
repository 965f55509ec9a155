import { containerOf, recogniseContainer, type Container } from '../formats/container';
import { isGmti } from '../formats/gmti/recognise';
import { InputError } from '../formats/problem';
import type { ByteSource } from '../formats/source/byte-source';
import { joinedSource } from '../formats/source/joined-source';
import { indexUpdates } from '../mission/ingest/index-source';
import type { IngestChoices } from '../mission/ingest/options';
import { recordingOrder } from '../mission/ingest/recording-order';
import { indexWithSidecar } from '../mission/ingest/sidecar';
import { Mission } from '../mission/mission';
import { usageError } from './arguments';
import { openFileSource } from './file-source';

const HEAD_BYTES = 256 * 1024;

export const READING_OPTIONS = {
  program: { type: 'string' },
  'ignore-checksums': { type: 'boolean' },
} as const;

export type Input =
  | { kind: 'gmti'; source: ByteSource }
  /** `sidecar` is bare KLV that was named beside a video. */
  | { kind: 'recording'; source: ByteSource; sidecar: ByteSource | null };

export function choicesOf(values: { program?: string; 'ignore-checksums'?: boolean }): IngestChoices {
  const { program, 'ignore-checksums': ignoreChecksums } = values;
  if (program === undefined) return { ignoreChecksums };
  if (!/^\d+$/.test(program)) throw usageError(`--program needs a program's number, not "${program}".`);
  return { program: Number(program), ignoreChecksums };
}

async function kindOf(source: ByteSource): Promise<Container | 'gmti'> {
  const head = await source.read(0, HEAD_BYTES);
  return recogniseContainer(head) !== 'mpegts' && isGmti(head) ? 'gmti' : containerOf(source);
}

function join(parts: ByteSource[]): ByteSource {
  const [first] = parts;
  return parts.length === 1 ? first! : joinedSource(`${first!.name} and ${parts.length - 1} more`, parts);
}

async function joinInOrder(parts: ByteSource[]): Promise<ByteSource | null> {
  if (parts.length <= 1) return parts[0] ?? null;
  return join((await recordingOrder(parts)).map((index) => parts[index]!));
}

/** Knows each file by its content, and joins the consecutive ones. */
export async function openInput(paths: string[]): Promise<Input> {
  if (paths.length === 0) throw usageError('Name a file to read.');
  const parts: Record<Container | 'gmti', ByteSource[]> = { mpegts: [], klv: [], gmti: [] };
  for (const path of paths) {
    const source = await openFileSource(path);
    parts[await kindOf(source)].push(source);
  }
  const [video, klv] = [await joinInOrder(parts.mpegts), await joinInOrder(parts.klv)];
  const source = video ?? klv;
  if (!source) return { kind: 'gmti', source: join(parts.gmti) };
  if (parts.gmti[0]) {
    throw new InputError(
      `${parts.gmti[0].name} is GMTI and ${source.name} is a recording. Run the command once for each.`,
    );
  }
  return { kind: 'recording', source, sidecar: video && klv };
}

/** The options that the other kind of input alone can use. GMTI has no checksums to ignore, which does no harm. */
const MISPLACED_OPTIONS = { gmti: ['from', 'to', 'every', 'program'], recording: ['date'] };

export function refuseMisplacedOptions({ kind, source }: Input, options: object): void {
  const misplaced = MISPLACED_OPTIONS[kind].find((option) => option in options);
  if (!misplaced) return;
  throw usageError(
    `--${misplaced} does not apply to ${source.name}, which is ${kind === 'gmti' ? 'GMTI' : 'a recording'}.`,
  );
}

export async function indexInput(
  { source, sidecar }: Extract<Input, { kind: 'recording' }>,
  choices: IngestChoices,
): Promise<Mission> {
  const mission = new Mission();
  const updates = sidecar ? indexWithSidecar(source, sidecar, choices) : indexUpdates(source, choices);
  for await (const { update } of updates) mission.apply(update);
  if (choices.program !== undefined && mission.contents.program !== choices.program) {
    const numbers = mission.programs.map(({ number }) => number).join(', ');
    throw new InputError(`${source.name} has no program ${choices.program}. It has ${numbers || 'none'}.`);
  }
  return mission;
}
