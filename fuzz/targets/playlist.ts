// Master and media playlists, and the walk through them.
import { compare, cursorAfter, cursorIn, nextStep, startOf } from '../../src/formats/hls/cursor';
import { parseMediaPlaylist, parseVariants } from '../../src/formats/hls/playlist';
import { playlistText, USUAL_STYLE } from '../../synthetic/hls/playlist-text';
import type { FuzzTarget } from '../target';

const ADDRESS = 'http://127.0.0.1/feed.m3u8';
const MASTER =
  '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=900000,RESOLUTION=640x360,CODECS="avc1.42e01e"\na.m3u8\n';

const part = new Uint8Array(188);
const packaged = {
  init: part,
  segments: Array.from({ length: 6 }, () => ({ duration: 1, parts: [part, part] })),
};
const texts = [{}, { lowLatency: true }, { byteRanges: true, dated: true }, { encrypted: true }].map(
  (style) => playlistText(packaged, 9, { ...USUAL_STYLE, ...style }),
);

export const target: FuzzTarget = {
  seeds: () => [MASTER, ...texts].map((text) => new TextEncoder().encode(text)),

  read(bytes) {
    const text = new TextDecoder().decode(bytes);
    parseVariants(text, ADDRESS);
    const [playlist, sound] = [parseMediaPlaylist(text, ADDRESS), parseMediaPlaylist(texts[0]!, ADDRESS)];
    compare(playlist, sound);
    cursorIn(playlist, sound, startOf(2));
    let cursor = startOf(playlist.segments[0]?.sequence ?? 0);
    for (let step; (step = nextStep(playlist, cursor));) cursor = cursorAfter(step, 188);
  },
};
