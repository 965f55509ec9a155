import { isOwnHost } from '../server/policy';
import type { Respond, Route } from '../server/server';
import type { LiveWindow } from './live-window';

const FOLDER = '/live/';
export const PLAYLIST_PATH = `${FOLDER}feed.m3u8`;

/** Pages on this machine may read the feed, and those of `allowedOrigin`. Any other site may not. */
export function feedRoute(window: LiveWindow, allowedOrigin?: string): Route {
  const mayRead = (origin: string) =>
    allowedOrigin === '*' ||
    origin === allowedOrigin ||
    (URL.canParse(origin) && isOwnHost(new URL(origin).host));

  const send =
    (body: string | Uint8Array, type: string): Respond =>
    ({ headers: { origin } }, response) => {
      if (origin && mayRead(origin)) response.setHeader('Access-Control-Allow-Origin', origin);
      const length = Buffer.byteLength(body);
      response.writeHead(200, {
        'Content-Type': type,
        'Content-Length': length,
        'Cache-Control': 'no-store',
      });
      response.end(body);
    };

  return (path) => {
    if (path === PLAYLIST_PATH) return send(window.playlist(), 'application/vnd.apple.mpegurl');
    const segment = path.startsWith(FOLDER) ? window.segment(path.slice(FOLDER.length)) : undefined;
    return segment && send(segment, 'video/mp2t');
  };
}
