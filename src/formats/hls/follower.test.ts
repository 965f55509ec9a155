import { afterEach, expect, test } from 'vitest';
import { packageMp4, packageTransport } from '../../../synthetic/hls/packaging';
import { TestOrigin } from '../../../synthetic/hls/test-origin';
import { makeRecording } from '../../../synthetic/recording';
import { indexSource } from '../../mission/ingest/index-source';
import { concatBytes, toHex } from '../bytes';
import { bytesSource } from '../source/open-source';
import { Follower } from './follower';
import { Origin } from './origin';
import { Splicer } from './splicer';

const GOP = 6;
const QUICK = { firstRetry: 0.005, longestRetry: 0.02, silence: 30, catchUp: 1000 };
const recording = await makeRecording({ gop: GOP, frames: 60 });
const packaged = packageTransport(recording, { frames: GOP, parts: 3, rate: 300 });
const hexOf = (packets) => packets.map((packet) => toHex(packet));

let origin;
let stop;
afterEach(async () => {
  stop.abort();
  await origin.close();
});

/** Follows a playlist to its end. `onDelivery` lets the test act between segments. */
async function follow(variants, style, { prepare, onDelivery, timing } = {}) {
  origin = await TestOrigin.start(variants, style);
  stop = new AbortController();
  origin.publish(variants[0].segments[0].parts.length);
  prepare?.();
  const client = new Origin(origin.url);
  const listing = await client.open(stop.signal);
  const [troubles, losses, pieces] = [[], [], []];
  const listener = {
    trouble: (message) => message && troubles.push(message),
    lost: (loss) => losses.push(loss),
  };
  const first = listing.playlist.segments[0].sequence;
  const follower = new Follower(client, listing, first, listener, stop.signal, { ...QUICK, ...timing });
  const splicer = new Splicer();
  for await (const { packets } of follower.deliveries()) {
    splicer.splice(packets);
    pieces.push(packets);
    if (onDelivery) onDelivery(pieces.length, client);
    else origin.publish(3);
  }
  const mission = await indexSource(bytesSource('feed', concatBytes(pieces)));
  const { primary } = mission;
  const packets = Array.from({ length: primary.count }, (_, row) => toHex(primary.bytes(row)));
  return { mission, packets, troubles, losses };
}

test.each([
  ['a sliding window', { window: 3, firstSequence: 700 }],
  ['an event', { type: 'event' }],
  ['an on-demand playlist', { type: 'on-demand' }],
  ['byte ranges', { byteRanges: true }],
  ['AES-128 with changing keys', { encrypted: true, firstSequence: 41 }],
])('%s gives every packet once, with no sign of the joins', async (_, style) => {
  const { packets, mission, losses } = await follow([packaged], style);
  expect(packets).toEqual(hexOf(recording.packets));
  expect(mission.frames.count).toBe(60);
  expect(mission.findings.filter(({ code }) => /lost|duplicate|continuity/.test(code))).toEqual([]);
  expect(losses).toEqual([]);
});

test('parts are taken as they appear, and their segment is not taken again', async () => {
  const { packets } = await follow([packaged], { lowLatency: true }, { onDelivery: () => origin.publish() });
  expect(packets).toEqual(hexOf(recording.packets));
  expect(origin.requests.filter((path) => path.endsWith('.seg'))).toEqual(['/0/0.seg']);
});

test('a segment whose parts leave the playlist half read is finished from the whole', async () => {
  const onDelivery = () => origin.publish(origin.requests.includes('/0/1.0.part') ? Infinity : 1);
  const { packets } = await follow([packaged], { lowLatency: true }, { onDelivery });
  expect(origin.requests).toEqual(expect.arrayContaining(['/0/1.0.part', '/0/1.seg']));
  expect(packets).toEqual(hexOf(recording.packets));
});

test.each([
  ['the same numbers', 0, {}],
  ['other numbers, matched by date', 50, { dated: true }],
  ['other numbers, on demand', 50, { type: 'on-demand' }],
])('switching between variants with %s repeats and loses nothing', async (_, stagger, style) => {
  const { packets } = await follow([packaged, packaged], style, {
    prepare: () => (origin.sequenceStagger = stagger),
    onDelivery(count, client) {
      client.chooser.pinned = count % 2;
      origin.publish(3);
    },
  });
  expect(origin.requests).toEqual(expect.arrayContaining(['/1/3.seg', '/0/4.seg']));
  expect(packets).toEqual(hexOf(recording.packets));
});

test('a segment that one variant lacks is taken from another', async () => {
  const prepare = () => (origin.fault = (path) => (path === '/1/0.seg' ? 404 : undefined));
  const { packets, losses } = await follow([packaged, packaged], {}, { prepare });
  expect(packets).toEqual(hexOf(recording.packets));
  expect(losses).toEqual([]);
});

test('fragmented MP4 gives each event’s packet at its frame', async () => {
  const { packets, mission } = await follow([await packageMp4(recording, GOP)], { type: 'on-demand' });
  expect(packets).toEqual(hexOf(recording.packets));
  for (let row = 0; row < 60; row++)
    expect(mission.primary.time(row)).toBeCloseTo(mission.frames.time(row), 4);
});

test('a segment that fails for a while is retried, and nothing is lost', async () => {
  const faults = [503, 'drop', 404];
  const prepare = () => (origin.fault = (path) => (path === '/0/2.seg' ? faults.shift() : undefined));
  const { packets, troubles } = await follow([packaged], {}, { prepare });
  expect(troubles[0]).toContain('HTTP 503');
  expect(packets).toEqual(hexOf(recording.packets));
});

test('a missing segment costs only its own packets, and is reported', async () => {
  const prepare = () => (origin.fault = (path) => (path === '/0/2.seg' ? 404 : undefined));
  const { packets, losses } = await follow([packaged], { type: 'on-demand' }, { prepare });
  expect(packets).toEqual(hexOf(recording.packets.toSpliced(2 * GOP, GOP)));
  expect(losses).toEqual(['unavailable']);
});

test('a request that is never answered is given up and made again', async () => {
  const faults = [new Promise(() => undefined)];
  const prepare = () => (origin.fault = (path) => (path === '/0/2.seg' ? faults.shift() : undefined));
  const { packets, troubles } = await follow(
    [packaged],
    { type: 'on-demand' },
    { prepare, timing: { silence: 1 } },
  );
  expect(troubles[0]).toContain('sent nothing');
  expect(packets).toEqual(hexOf(recording.packets));
});

test('an on-demand playlist waits out a refusal instead of skipping to its end', async () => {
  const faults = Array(9).fill(403);
  const prepare = () => (origin.fault = (path) => (path === '/0/2.seg' ? faults.shift() : undefined));
  const { packets, troubles } = await follow([packaged], { type: 'on-demand' }, { prepare });
  expect(troubles[0]).toContain('Ask for permission');
  expect(packets).toEqual(hexOf(recording.packets));
});

test('a stale copy of the playlist repeats nothing', async () => {
  const onDelivery = (count) => {
    if (count !== 5) return origin.publish(3);
    origin.published -= 6;
    let reloads = 0;
    origin.fault = (path) => void (path.endsWith('.m3u8') && ++reloads === 3 && origin.publish(9));
  };
  const { packets, losses } = await follow([packaged], {}, { onDelivery });
  expect(packets).toEqual(hexOf(recording.packets));
  expect(losses).toEqual([]);
});

test.each([
  ['after an outage', 0, ['drop', 502]],
  ['with no outage seen', 900, []],
])('an origin that restarts %s is followed from its new start', async (_, firstSequence, faults) => {
  const half = (start) => ({ segments: packaged.segments.slice(start, start + 5 + Number(start === 0)) });
  const onDelivery = (count) => {
    if (count === 5) {
      origin.restart([half(5)]);
      origin.fault = () => faults.shift();
    }
    origin.publish(3);
  };
  const { packets, losses } = await follow([half(0)], { firstSequence }, { onDelivery });
  expect(packets).toEqual(hexOf(recording.packets));
  expect(losses).toEqual(['restarted']);
});

test('segments that slide out of the window unread are reported as lost', async () => {
  const { packets, losses } = await follow(
    [packaged],
    { window: 3 },
    { onDelivery: () => origin.publish(Infinity) },
  );
  expect(packets).toEqual(hexOf(recording.packets.toSpliced(GOP, 6 * GOP)));
  expect(losses).toEqual(['unavailable']);
});

test('a backlog that is not caught up in time is dropped for the newest segments', async () => {
  const slow = packageTransport(recording, { frames: GOP, rate: GOP });
  slow.segments.push(slow.segments[0]);
  const prepare = () => origin.publish(9);
  const { packets, losses } = await follow([slow], {}, { prepare, timing: { catchUp: 0 } });
  expect(losses[0]).toBe('fell-behind');
  expect(packets).not.toContain(toHex(recording.packets[2 * GOP]));
  expect(packets).toContain(toHex(recording.packets[9 * GOP]));
});
