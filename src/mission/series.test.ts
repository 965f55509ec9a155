import { expect, test } from 'vitest';
import { encodePacket } from '../formats/misb/encode';
import { bytesSource } from '../formats/source/open-source';
import { indexSource } from './ingest/index-source';
import { Series } from './series';

/** Bare KLV, a packet a second. */
async function channelOf(itemsOfPackets) {
  const packets = itemsOfPackets.map((items, i) => encodePacket('ST0601', [[2, 1.7e15 + i * 1e6], ...items]));
  return (await indexSource(bytesSource('flight.klv', Buffer.concat(packets)))).primary;
}

function extracted(series) {
  Array.from(series.extract());
  return series.runs.flatMap(({ time, value }) => Array.from(time, (at, i) => [at, value[i]]));
}

test('a series has a value for each packet that sends the item, and NaN where that is empty', async () => {
  const channel = await channelOf([[[56, 10]], [], [[56, null]], [[56, 40]]]);
  expect(extracted(new Series(channel, [56]))).toEqual([
    [0, 10],
    [2, NaN],
    [3, 40],
  ]);
});

test('an item of a nested set can be followed', async () => {
  const channel = await channelOf([[[48, { 1: 1 }]], [[48, { 1: 4 }]]]);
  expect(extracted(new Series(channel, [48, 1]))).toEqual([
    [0, 1],
    [1, 4],
  ]);
});

test('other reads of the channel between steps do not disturb the extraction', async () => {
  const speeds = Array.from({ length: 200 }, (_, i) => i);
  const channel = await channelOf(speeds.map((speed) => [[56, speed]]));
  const series = new Series(channel, [56]);
  const work = series.extract();
  while (!work.next().done) channel.bytes(137);
  expect(series.complete).toBe(true);
  expect(extracted(series).map(([, value]) => value)).toEqual(speeds);
});

test('a block that is dropped in mid-extraction is given up', async () => {
  const channel = await channelOf([[[56, 1]], [[56, 2]], [[56, 3]]]);
  const series = new Series(channel, [56]);
  const work = series.extract();
  work.next();
  channel.trimBefore(100);
  Array.from(work);
  expect(series.runs).toEqual([]);
});
