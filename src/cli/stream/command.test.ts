import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test } from 'vitest';
import { noise } from '../../../synthetic/damage';
import { packetAt } from '../../../synthetic/klv-mission';
import { makeRecording } from '../../../synthetic/recording';
import { concatBytes, fromHex } from '../../formats/bytes';
import { parseStreamArguments, startStream } from './command';
import { parseUdpUrl } from './udp-address';

const LOOPBACK = '127.0.0.1';
const PATIENTLY = { timeout: 60_000 };
const { bytes } = await makeRecording({ gop: 6, frames: 18 });
const folder = mkdtempSync(join(tmpdir(), 'groundtrack-'));
let stream;
let said;

afterEach(() => stream?.close().then(() => (stream = undefined)));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(content) {
  writeFileSync(join(folder, 'flight.ts'), content);
  return join(folder, 'flight.ts');
}

async function start(...args) {
  said = [];
  const options = parseStreamArguments(['--port', '0', '--segment', '0.2', ...args]);
  stream = await startStream(
    options,
    () => undefined,
    (line) => said.push(line),
  );
}

const playlist = async () => (await fetch(stream.playlistUrl)).text();

async function served() {
  const names = (await playlist()).split('\n').filter((line) => line.endsWith('.ts'));
  const bodies = await Promise.all(
    names.map(async (name) => (await fetch(new URL(name, stream.playlistUrl))).arrayBuffer()),
  );
  return Buffer.concat(bodies.map((body) => Buffer.from(body)));
}

async function send(address, wrap) {
  const port = Number(/:(\d+)\.$/.exec(said[0])[1]);
  const socket = createSocket('udp4').bind(0, LOOPBACK);
  await once(socket, 'listening');
  socket.setMulticastInterface(LOOPBACK);
  socket.setMulticastTTL(0);
  for (let at = 0, index = 0; at < bytes.length; at += 1316, index++) {
    await new Promise((sent) => socket.send(wrap(bytes.subarray(at, at + 1316), index), port, address, sent));
  }
  socket.close();
}

const bare = (payload) => payload;
const inRtp = (payload, index) =>
  concatBytes([[0x80, 33, index >> 8, index, 0, 0, 0, 0, 0, 0, 0, 1], payload]);

test('a recording is served byte for byte, on this machine only, and its playlist then ends', async () => {
  await start(fileOf(bytes));
  await stream.played;
  expect(stream.playlistUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/.*\.m3u8$/);
  expect(new URL(new URL(stream.pageUrl).searchParams.get('src'), stream.pageUrl).href).toBe(
    stream.playlistUrl,
  );
  expect(await playlist()).toMatch(/(#EXTINF:0\.200000,\n\S+\n){3}#EXT-X-ENDLIST\n$/);
  expect((await served()).equals(bytes)).toBe(true);
});

test('with --loop each pass is a discontinuity, and old segments leave the window', async () => {
  await start(fileOf(bytes), '--loop', '--window', '1');
  await expect.poll(playlist, PATIENTLY).toMatch(/DISCONTINUITY-SEQUENCE:[1-9]/);
  expect(await playlist()).toContain('#EXT-X-DISCONTINUITY\n');
  expect((await playlist()).match(/#EXTINF/g).length).toBeLessThanOrEqual(6);
});

test.each([
  ['bare unicast', LOOPBACK, bare],
  ['RTP unicast', LOOPBACK, inRtp],
  ['RTP multicast', '239.255.46.9', inRtp],
])('a feed in %s is served byte for byte', async (_, address, wrap) => {
  await start(`udp://${address}:0?localaddr=${LOOPBACK}`);
  await send(address, wrap);
  await expect.poll(() => said.at(-1), PATIENTLY).toContain('has stopped');
  expect((await served()).equals(bytes)).toBe(true);
  expect(await playlist()).not.toContain('ENDLIST');
});

test('only pages on this machine, and of --cors, may read the feed', async () => {
  await start(fileOf(bytes), '--cors', 'https://ops.example');
  const allows = async (origin) =>
    (await fetch(stream.playlistUrl, { headers: { origin } })).headers.get('Access-Control-Allow-Origin') ===
    origin;
  const origins = ['http://localhost:5173', 'https://ops.example', 'https://other.example', 'null'];
  expect(await Promise.all(origins.map(allows))).toEqual([true, true, false, false]);
});

test('a file that is no transport stream is refused before anything is served', async () => {
  await expect(start(fileOf(noise(5000)))).rejects.toThrow('flight.ts is not a recording');
  await expect(start(fileOf(fromHex('00000018 66747970')))).rejects.toThrow(/is an MP4.*Convert it/);
  await expect(start(fileOf(packetAt(0)))).rejects.toThrow('flight.ts cannot be streamed');
});

test('an empty --host, as an unset variable gives, serves this machine only', () => {
  expect(parseStreamArguments(['a.ts', '--host', '']).host).toBeUndefined();
});

test.each([
  [[], 'needs one source'],
  [['a.ts', 'b.ts'], 'needs one source'],
  [['a.ts', '--segment', 'long'], '--segment needs seconds'],
  [['udp://127.0.0.1:5000', '--loop'], '--loop is for a recording'],
])('the arguments %j are refused', (args, message) => {
  expect(() => parseStreamArguments(args)).toThrow(message);
});

test.each([
  ['udp://@:5000', { host: '0.0.0.0', port: 5000, multicast: false }],
  ['rtp://@239.1.1.1:5000', { host: '239.1.1.1', multicast: true, sender: undefined }],
  ['udp://10.0.0.5@232.1.1.1:5000', { multicast: true, sender: '10.0.0.5' }],
  ['udp://[ff02::1]:5000?pkt_size=1316', { host: 'ff02::1', multicast: true }],
])('%s is understood', (url, address) => {
  expect(parseUdpUrl(url)).toMatchObject(address);
});

test.each(['udp://239.1.1.1', 'udp://239.1.1.1:70000'])('%s is refused with an example', (url) => {
  expect(() => parseUdpUrl(url)).toThrow('udp://239.1.1.1:5000');
});
