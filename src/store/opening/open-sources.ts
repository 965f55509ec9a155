import { type Container, containerOf, recogniseContainer } from '../../formats/container';
import { messageOf } from '../../formats/problem';
import type { SourceSpec } from '../../formats/source/byte-source';
import { openSource } from '../../formats/source/open-source';
import { resolveAddress, specOfUrl } from './addresses';
import { attachSidecar, joinedSpec, openRecording } from './open-recording';
import type { Candidate, Opener, OpenOptions } from './opener';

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

/** A request's place among those that the user made before it and that have not finished. */
export interface Turn {
  signal: AbortSignal;
  cancelEarlier(): void;
  awaitEarlier(): Promise<unknown>;
}

interface Recognised {
  candidate: Candidate;
  kind: Container | Opener;
}

async function recognise(spec: SourceSpec, signal: AbortSignal): Promise<Recognised> {
  const source = await openSource(spec, signal);
  const head = await source.read(0, HEAD_BYTES);
  const blob = async () => (spec.kind === 'blob' ? spec.blob : new Blob([await source.read(0, source.size)]));
  const candidate = { spec, name: source.name, size: source.size, head, blob };
  // Bare KLV is known only by a key somewhere in it, so the other kinds are asked first.
  for (const opener of recogniseContainer(head) === 'mpegts' ? [] : OPENERS) {
    if (await opener.recognises(candidate)) return { candidate, kind: opener };
  }
  return { candidate, kind: await containerOf(source, signal) };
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
 * Returns what to tell the user about those.
 */
export async function openSources(request: OpenRequest, turn: Turn): Promise<string[]> {
  const { signal } = turn;
  const failures: string[] = [];
  const attempt = <T>(work: () => Promise<T>) =>
    work().catch((error: unknown) => void failures.push(messageOf(error)));
  const resolve = (address: string) => resolveAddress(address, location.href);

  const recognised = await Promise.all([
    ...(request.files ?? []).map((blob) =>
      attempt(() => recognise({ kind: 'blob', name: blob.name, blob }, signal)),
    ),
    ...(request.addresses ?? []).map((address) =>
      attempt(async () => recognise(specOfUrl(resolve(address)), signal)),
    ),
  ]);
  const ofKind = (kind: Recognised['kind']) =>
    recognised.flatMap((entry) => (entry?.kind === kind ? [entry.candidate] : []));
  const specsOf = (kind: Container) => ofKind(kind).map(({ spec }) => spec);

  // A recording replaces one that is still opening; anything else is meant to go with it.
  if (specsOf('mpegts').length > 0 && !signal.aborted) turn.cancelEarlier();
  else await turn.awaitEarlier();
  if (!signal.aborted) await openRecordings(specsOf('mpegts'), specsOf('klv'), request);
  for (const opener of OPENERS) {
    const { parameter } = opener;
    const candidates = ofKind(opener);
    const addresses = parameter ? (request.query?.getAll(parameter.name).filter(Boolean) ?? []) : [];
    if (candidates.length > 0 && !signal.aborted) await attempt(() => opener.open(candidates, request));
    if (parameter && addresses.length > 0 && !signal.aborted)
      await attempt(async () => parameter.open(addresses.map(resolve), request));
  }
  return failures;
}
