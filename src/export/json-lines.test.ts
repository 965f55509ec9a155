import { describe, expect, test } from 'vitest';
import { metresBetween } from '../../synthetic/camera';
import { exportText, parseJsonLines, securitySet } from '../../synthetic/export-text';
import { missionIdOf, poseOnly } from '../../synthetic/flight';
import { makeRecording } from '../../synthetic/recording';
import { hasShared, readShared } from '../../synthetic/shared-samples';
import { concatBytes, fromHex } from '../formats/bytes';
import { encodePacket } from '../formats/misb/encode';

const linesOf = async (bytes, part) => parseJsonLines(await exportText('jsonl', bytes, part));
const idsOf = (lines) => lines.map(({ items }) => items[3]);

test('a line has the set, carriage, time, items and geometry of its packet', async () => {
  const { bytes, frames } = await makeRecording();
  const line = (await linesOf(bytes))[31];
  expect(line).toMatchObject({
    set: 'ST0601',
    pid: 497,
    pts: 900_093_000,
    time: '2024-05-14T17:30:06.033333Z',
    items: { 2: 1715707806033333, 3: 'F00031' },
    geometry: { source: 'reported' },
  });
  expect(metresBetween(line.geometry.sensor, frames[31].pose.position)).toBeLessThan(0.5);
  line.geometry.corners.forEach((corner, i) =>
    expect(metresBetween(corner, frames[31].corners[i])).toBeLessThan(0.05),
  );
});

test('bare KLV has no PID and no PTS, and a pose alone gives computed geometry', async () => {
  const { packets } = await makeRecording({ video: 'none', items: poseOnly });
  expect((await linesOf(concatBytes(packets)))[0]).toMatchObject({
    pid: null,
    pts: null,
    geometry: { source: 'computed' },
  });
});

test('special, empty and unknown items are told apart', async () => {
  const items = (sent) => sent.set(6, { hex: '8000' }).set(11, null).set(200, { hex: 'C0DE' });
  const [line] = await linesOf((await makeRecording({ video: 'none', items })).bytes);
  expect(line.items).toMatchObject({ 6: { special: 'out-of-range' }, 11: null, 200: { hex: 'C0DE' } });
});

test('packets of several sets come in one time order', async () => {
  const unknown = fromHex('060E2B34 01010101 7F7F7F7F 00000000 01 AA');
  const packets = (own, { number, timeStamp }) =>
    number === 1
      ? [
          own,
          encodePacket('ST0809', [
            [1, timeStamp],
            [2, 1],
          ]),
        ]
      : number === 2
        ? [own, unknown]
        : [own];
  const lines = await linesOf((await makeRecording({ packets })).bytes);
  expect(lines.slice(0, 6).map(({ set }) => set)).toEqual([
    'ST0601',
    'ST0601',
    'ST0809',
    'ST0601',
    'unknown',
    'ST0601',
  ]);
});

test('a stretch includes both its ends, and thinning keeps the first packet of each period', async () => {
  const { bytes } = await makeRecording();
  expect(idsOf(await linesOf(bytes, { start: 1, end: 1.1 }))).toEqual([30, 31, 32, 33].map(missionIdOf));
  expect(idsOf(await linesOf(bytes, { start: 0.5, every: 1 }))).toEqual([15, 30, 60].map(missionIdOf));
});

test('a stretch carries a marking that was sent only before it', async () => {
  const { bytes } = await makeRecording({
    items: (items, { number }) => number === 0 && items.set(48, securitySet(4)),
  });
  expect((await linesOf(bytes, { start: 2 }))[0].marking).toMatch(/SECRET/);
});

describe.skipIf(!hasShared)('the made samples', () => {
  const expected = hasShared
    ? JSON.parse(new TextDecoder().decode(readShared('samples/made/expected.json')))
    : {};

  test.each(Object.entries(expected).filter(([, { truth }]) => truth))(
    '%s',
    async (name, { packets, truth, metres = 1, exact = true }) => {
      const lines = await linesOf(readShared(`samples/made/${name}`));
      if (packets !== null) expect(lines).toHaveLength(packets);
      expect(idsOf(lines)).toEqual(idsOf(lines).toSorted());
      for (const { frame, precisionTime, sensor, center, corners } of truth) {
        const line = lines.find(({ items }) => items[3] === missionIdOf(frame));
        if (!line && !exact) continue;
        expect(line.items[2]).toBe(precisionTime);
        const found = [line.geometry.sensor, line.geometry.center, ...line.geometry.corners];
        [sensor, center, ...corners].forEach((place, i) => {
          if (place) expect(metresBetween(found[i], place)).toBeLessThan(metres);
          else expect(found[i]).toBeNull();
        });
      }
    },
  );
});
