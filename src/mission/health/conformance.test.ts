import { expect, test } from 'vitest';
import { missionOfPackets, packetAt, stampAt } from '../../../synthetic/klv-mission';
import { encodePacket } from '../../formats/misb/encode';
import { conformanceOf, standardsOf } from './conformance';

const SECURITY = { 1: 1, 2: 2, 3: '//XXX', 12: 2, 13: 'XXX', 22: 12 };
const NUMBERS = [5, 6, 7, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25].map((tag) => [tag, 1]);
const NAMES = [3, 10, 11, 12].map((tag) => [tag, 'Name']);
const MINIMUM_SET = [...NUMBERS, ...NAMES, [48, SECURITY], [94, { hex: '0102'.padEnd(36, '7') }]];

const upTo = (last, step = 1) => Array.from({ length: last / step + 1 }, (_, index) => index * step);

async function judge(packets) {
  const { channels, findings } = await missionOfPackets(packets);
  return Object.fromEntries(
    conformanceOf(standardsOf(channels), findings).map((each) => [each.standard, each]),
  );
}

const minimumSetOf = async (times, items) =>
  (await judge(times.map((time) => packetAt(time, items))))['ST 0902'];

test('a long stream with the minimum set conforms to ST 0902', async () => {
  expect(await minimumSetOf(upTo(40), MINIMUM_SET)).toMatchObject({ conforms: true, reason: undefined });
});

test.each([0.25, 1, 16])(
  'at a packet in %s s, a lack is found as soon as ST 0902 counts as judged',
  async (step) => {
    expect(await minimumSetOf(upTo(32, step), NUMBERS)).toMatchObject({
      conforms: false,
      codes: ['minimum-set-incomplete'],
    });
  },
);

test.each([
  ['a short recording', upTo(29), NUMBERS, /32 s/],
  ['a few packets far apart', [0, 90, 95, 200], NUMBERS, /32 s/],
  ['a stream with no position', upTo(40), NAMES, /position/],
])('ST 0902 is not judged on %s', async (_, times, items, reason) => {
  expect(await minimumSetOf(times, items)).toMatchObject({
    conforms: null,
    reason: expect.stringMatching(reason),
  });
});

test('what a short recording does break is still said', async () => {
  expect(await minimumSetOf([0], { 75: 100, 104: 100 })).toMatchObject({
    conforms: false,
    codes: ['both-ellipsoid-heights'],
  });
});

test('a set whose requirements are not checked is not said to conform', async () => {
  expect(await judge([encodePacket('ST0903', [[2, stampAt(0)]])])).toMatchObject({
    'ST 0903': { conforms: null },
  });
});
