import { messageOf } from '../../formats/problem';
import { notify } from '../notices';
import type { OpenRequest, Turn } from './open-sources';
import { replaceRecording, useRecording } from '../recording';

const DEMOS = {
  flight: ['demo/flight.ts', 'demo/flight.4607', 'demo/roads.geojson'],
  sar: ['demo/sar.ts', 'demo/roads.geojson'],
};

/** Requests that have not finished, oldest first. */
const pending = new Map<AbortController, Promise<void>>();

useRecording.subscribe(({ status, generation }, before) => {
  const wasClosed = status === 'empty' && generation !== before.generation;
  if (wasClosed) for (const request of pending.keys()) request.abort();
});

/** What is open stays open until its replacement is known to be readable. */
async function openInTurn(name: string, request: OpenRequest, turn: Turn): Promise<void> {
  const wasIdle = ['empty', 'failed'].includes(useRecording.getState().status);
  if (wasIdle) replaceRecording({ status: 'opening', name });
  const { generation } = useRecording.getState();

  const failures = await import('./open-sources')
    .then(({ openSources }) => openSources(request, turn))
    .catch((error: unknown) => [
      `Part of the app could not be loaded (${messageOf(error)}). Reload the page.`,
    ]);
  if (turn.signal.aborted) return;

  if (wasIdle && useRecording.getState().generation === generation) {
    const error = failures.shift() ?? null;
    useRecording.setState({ status: error ? 'failed' : 'empty', error });
  }
  for (const failure of failures) notify('error', failure);
}

function open(name: string, request: OpenRequest): Promise<void> {
  const earlier = new Map(pending);
  const own = new AbortController();
  const done = openInTurn(name, request, {
    signal: own.signal,
    cancelEarlier: () => earlier.forEach((_, other) => other.abort()),
    awaitEarlier: () => Promise.all(earlier.values()),
  });
  pending.set(own, done);
  return done.finally(() => pending.delete(own));
}

export async function openFiles(files: Iterable<File>): Promise<void> {
  const list = [...files];
  if (list[0]) await open(list[0].name, { files: list });
}

export function openUrl(address: string): Promise<void> {
  return open(address, { addresses: [address] });
}

export function openDemo(demo: keyof typeof DEMOS): Promise<void> {
  return open('the demo', { addresses: DEMOS[demo] });
}

/** Opens what the page's own URL asks for: `?src=…&gmti=…&t=…`. */
export async function openFromQuery(search: string): Promise<void> {
  const query = new URLSearchParams(search);
  const addresses = query.getAll('src').filter(Boolean);
  const name = addresses[0] ?? query.get('gmti');
  const seconds = parseFloat(query.get('t') ?? '');
  if (name) await open(name, { addresses, query, startAt: seconds >= 0 ? seconds : undefined });
}
