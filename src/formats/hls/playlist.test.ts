import { expect, test } from 'vitest';
import { toHex } from '../bytes';
import { parseMediaPlaylist, parseVariants } from './playlist';

const ADDRESS = 'https://origin.example/live/feed.m3u8?token=1';
const parse = (...lines) =>
  parseMediaPlaylist(['#EXTM3U', '#EXT-X-TARGETDURATION:2', ...lines].join('\n'), ADDRESS);

test('a byte-order mark, blank lines and CRLF change nothing', () => {
  const clean = '#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n../a.ts\n';
  const playlist = parseMediaPlaylist(`\uFEFF\r\n${clean.replaceAll('\n', '\r\n\r\n')}`, ADDRESS);
  expect(playlist).toEqual(parseMediaPlaylist(clean, ADDRESS));
  expect(playlist.segments[0].whole.url).toBe('https://origin.example/a.ts');
});

test('a byte range with no offset follows the one before', () => {
  const { segments } = parse(
    '#EXTINF:2,',
    '#EXT-X-BYTERANGE:100@50',
    'a.ts',
    '#EXTINF:2,',
    '#EXT-X-BYTERANGE:30',
    'a.ts',
  );
  expect(segments.map(({ whole }) => whole.range)).toEqual([
    [50, 150],
    [150, 180],
  ]);
});

test('a key with no IV uses the sequence number', () => {
  const { segments } = parse(
    '#EXT-X-MEDIA-SEQUENCE:258',
    '#EXT-X-KEY:METHOD=AES-128,URI="k"',
    '#EXTINF:2,',
    'a.ts',
  );
  expect(toHex(segments[0].whole.key.iv)).toBe('0102'.padStart(32, '0'));
});

test('a segment that has just been finished is listed once, and whole', () => {
  const { segments } = parse('#EXT-X-PART:DURATION=2,URI="a.0.ts"', '#EXTINF:2,', 'a.ts');
  expect(segments).toMatchObject([
    { whole: { url: 'https://origin.example/live/a.ts' }, parts: [{ duration: 2 }] },
  ]);
});

test('variants come lowest first, without those that are sound alone', () => {
  const master = [
    '#EXTM3U',
    '#EXT-X-STREAM-INF:BANDWIDTH=3000,RESOLUTION=1280x720\nhigh.m3u8',
    '#EXT-X-STREAM-INF:BANDWIDTH=100,CODECS="mp4a.40.2"\nsound.m3u8',
    '#EXT-X-STREAM-INF:BANDWIDTH=1000\nlow.m3u8',
  ];
  expect(parseVariants(master.join('\n'), ADDRESS)).toMatchObject([
    { bandwidth: 1000 },
    { bandwidth: 3000, height: 720 },
  ]);
});

test('DRM is refused by name', () => {
  expect(() => parse('#EXT-X-KEY:METHOD=SAMPLE-AES,URI="skd://k"')).toThrow('SAMPLE-AES');
});

test('a sign-in page is not taken for a playlist', () => {
  expect(() => parseMediaPlaylist('<!doctype html>', ADDRESS)).toThrow('not an HLS playlist');
});

test.each([
  ['a sequence number too large to count on from', `#EXT-X-MEDIA-SEQUENCE:${'9'.repeat(20)}`, 'a.ts'],
  ['a segment with no valid address', '', 'http://['],
])('%s is refused', (_, tag, uri) => {
  expect(() => parse(tag, '#EXTINF:2,', uri)).toThrow('is damaged');
});
