import { type Container, containerOf, recogniseContainer } from '../formats/container';
import { messageOf } from '../formats/problem';
import type { SourceSpec } from '../formats/source/byte-source';
import { openSource } from '../formats/source/open-source';
import { resolveAddress, specOfUrl } from './addresses';
import { attachSidecar, joinedSpec, openRecording } from './open-recording';
import type { Candidate, Opener, OpenOptions } from './opener';
import { useRecording } from './recording';

const HEAD_BYTES = 256 * 1024;

const OPENERS = Object.values(
  import.meta.glob<Opener>(['./openers/*.ts', '!**/*.test.ts'], { eager: true, import: 'default' }),
).sort((a, b) => a.order - b.order);

export interface OpenRequest extends OpenOptions {
  files?: File[];
  addresses?: string[];
  /** The page's query, for the parameters that openers claim. */
  query?: URLSearchParams;
}

interface Recognised {
  candidate: Candidate;
  kind: Container | Opener;
}

async function recognise(spec: SourceSpec): Promise<Recognised> {
  const source = await openSource(spec);
  const head = await source.read(0, HEAD_BYTES);
  const blob = async () => (spec.kind === 'blob' ? spec.blob : new Blob([await source.read(0, source.size)]));
  const candidate = { spec, name: source.name, size: source.size, head, blob };
  // Bare KLV is known only by a key somewhere in it, so the other kinds are asked first.
  for (const opener of recogniseContainer(head) === 'mpegts' ? [] : OPENERS) {
    if (await opener.recognises(candidate)) return { candidate, kind: opener };
  }
  return { candidate, kind: await containerOf(source) };
}

async function openRecordings(
  video: SourceSpec[],
  klv: SourceSpec[],
  { startAt }: OpenOptions,
): Promise<void> {
  const bareKlv = klv.length > 0 ? joinedSpec(klv) : undefined;
  if (video.length > 0) await openRecording({ parts: video, sidecar: bareKlv, startAt });
  else if (bareKlv && !(await attachSidecar(bareKlv))) await openRecording({ parts: klv, startAt });
}

/**
 * Opens things that came together, each known by its content. One that fails does not stop the others.
 * Returns what to tell the user about those. It gives up if the user has since closed or opened something, which
 * changes the store's `generation`.
 */
export async function openSources(request: OpenRequest, generation: number): Promise<string[]> {
  const failures: string[] = [];
  const attempt = <T>(work: () => Promise<T>) =>
    work().catch((error: unknown) => void failures.push(messageOf(error)));
  const resolve = (address: string) => resolveAddress(address, location.href);

  const recognised = await Promise.all([
    ...(request.files ?? []).map((blob) => attempt(() => recognise({ kind: 'blob', name: blob.name, blob }))),
    ...(request.addresses ?? []).map((address) =>
      attempt(async () => recognise(specOfUrl(resolve(address)))),
    ),
  ]);
  if (useRecording.getState().generation !== generation) return [];
  const ofKind = (kind: Recognised['kind']) =>
    recognised.flatMap((entry) => (entry?.kind === kind ? [entry.candidate] : []));
  const specsOf = (kind: Container) => ofKind(kind).map(({ spec }) => spec);

  // An opener may itself open a feed or a clock, so only an empty screen shows that the user gave up.
  const isCancelled = () => useRecording.getState().status === 'empty';
  await openRecordings(specsOf('mpegts'), specsOf('klv'), request);
  for (const opener of OPENERS) {
    const { parameter } = opener;
    const candidates = ofKind(opener);
    const addresses = parameter ? (request.query?.getAll(parameter.name).filter(Boolean) ?? []) : [];
    if (candidates.length > 0 && !isCancelled()) await attempt(() => opener.open(candidates, request));
    if (parameter && addresses.length > 0 && !isCancelled())
      await attempt(async () => parameter.open(addresses.map(resolve), request));
  }
  return failures;
}
