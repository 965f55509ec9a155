import { Segmenter } from '../../formats/hls/segmenter/segmenter';
import { parseArguments, parsePort, usageError } from '../arguments';
import { openFileSource } from '../file-source';
import { appRoute } from '../server/routes';
import { type Route, startServer } from '../server/server';
import { feedRoute, PLAYLIST_PATH } from './feed-route';
import { LiveWindow } from './live-window';
import { inRealTime, segmentsOf } from './replay';
import { isUdpUrl, parseUdpUrl } from './udp-address';
import { receiveUdp } from './udp-feed';

type Options = ReturnType<typeof parseStreamArguments>;
type Say = (line: string) => void;

interface Feed {
  /** Settles when a recording has been played out, and rejects if it cannot be read to its end. */
  played: Promise<void>;
  stop(): void;
}

export async function runStream(args: string[]): Promise<number> {
  const stream = await startStream(parseStreamArguments(args), appRoute(), console.error);
  console.log(`Page:     ${stream.pageUrl}\nPlaylist: ${stream.playlistUrl}\nPress Ctrl+C to stop.`);
  await stream.played.catch(async (error: unknown) => {
    await stream.close();
    throw error;
  });
  return 0;
}

export function parseStreamArguments(args: string[]) {
  const { values, positionals } = parseArguments(args, {
    port: { type: 'string' },
    host: { type: 'string' },
    loop: { type: 'boolean', default: false },
    segment: { type: 'string', default: '1' },
    window: { type: 'string', default: '60' },
    cors: { type: 'string' },
    // Nothing is opened anyway; scripts pass it to every command that serves.
    'no-open': { type: 'boolean' },
  });
  const [source, ...others] = positionals;
  if (!source || others.length > 0)
    throw usageError('stream needs one source: a recording, or udp://ADDRESS:PORT.');
  if (values.loop && isUdpUrl(source)) throw usageError('--loop is for a recording, not for a udp:// feed.');
  return {
    source,
    port: parsePort(values.port),
    // To the system, an empty address means every one.
    host: values.host || undefined,
    loop: values.loop,
    segmentSeconds: parseSeconds('--segment', values.segment, 0.1, 30),
    windowSeconds: parseSeconds('--window', values.window, 1, 3600),
    allowedOrigin: values.cors?.replace(/\/$/, ''),
  };
}

function parseSeconds(option: string, text: string, least: number, most: number): number {
  if (Number(text) >= least && Number(text) <= most) return Number(text);
  throw usageError(`${option} needs seconds from ${least} to ${most}, not "${text}".`);
}

/** Serves the feed, and `app` beside it, until it is closed. */
export async function startStream(options: Options, app: Route, say: Say) {
  const window = new LiveWindow(options.windowSeconds, options.segmentSeconds);
  const server = await startServer(
    [feedRoute(window, options.allowedOrigin), app],
    options.port,
    options.host,
  );
  const start = isUdpUrl(options.source) ? relay : replay;
  const feed = await start(options, window, say).catch(async (error: unknown) => {
    await server.close();
    throw error;
  });
  return {
    pageUrl: `${server.url}?src=${PLAYLIST_PATH.slice(1)}`,
    playlistUrl: new URL(PLAYLIST_PATH, server.url).href,
    played: feed.played,
    async close() {
      feed.stop();
      await server.close();
    },
  };
}

async function relay({ source, segmentSeconds }: Options, window: LiveWindow, say: Say): Promise<Feed> {
  const segmenter = new Segmenter(segmentSeconds, (segment) => window.add(segment));
  const socket = await receiveUdp(parseUdpUrl(source), segmenter, say);
  return { played: Promise.resolve(), stop: () => socket.close() };
}

async function replay(
  { source, segmentSeconds, loop }: Options,
  window: LiveWindow,
  say: Say,
): Promise<Feed> {
  const stopping = new AbortController();
  const segments = inRealTime(
    segmentsOf(await openFileSource(source), segmentSeconds, loop),
    stopping.signal,
  );
  // Waiting for the first segment refuses a bad file before any URL is printed, and spares players an empty playlist.
  const first = await segments.next();
  if (!first.done) window.add(first.value);

  async function playRest() {
    try {
      for await (const segment of segments) window.add(segment);
    } catch (error) {
      if (stopping.signal.aborted) return;
      throw error;
    }
    window.end();
    say('The recording has ended. Its last segments are still served; --loop would repeat it.');
  }
  return { played: playRest(), stop: () => stopping.abort() };
}
