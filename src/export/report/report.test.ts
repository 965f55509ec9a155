import { expect, test } from 'vitest';
import { flipByte } from '../../../synthetic/damage';
import { missionOf, securitySet } from '../../../synthetic/export-text';
import { makeRecording } from '../../../synthetic/recording';
import { reportText } from './report';

const bookmark = (name, time) => ({
  id: name,
  kind: 'bookmark',
  name,
  note: '',
  coordinates: [],
  time,
  utc: null,
});

async function reportOf(options, request) {
  const mission = await missionOf((await makeRecording(options)).bytes);
  const defaults = {
    name: 'flight.ts',
    mission,
    period: mission,
    marks: [],
    coordinates: 'dd',
    pictureAt: async () => null,
  };
  let text = '';
  for await (const piece of reportText({ ...defaults, ...request })) text += piece;
  return text;
}

test('text from the file, its name and the marks stays text', async () => {
  const items = (sent) => sent.set(3, '<script>a').set(48, { ...securitySet(4), 5: '<script>b' });
  const text = await reportOf(
    { items },
    { name: '<script>c', marks: [{ ...bookmark('"><script>d', 1), note: '<script>e' }] },
  );
  expect(text).not.toMatch(/<script/i);
  for (const letter of 'abcde') expect(text.toLowerCase()).toContain(`&lt;script&gt;${letter}`);
});

test('a stretch has only its own bookmarks, in time order, and its own findings', async () => {
  const packets = (own, { number }) => [number === 10 ? flipByte(own, -1) : own];
  const marks = [bookmark('Late', 2.5), bookmark('Early', 0.2), bookmark('Middle', 1.5)];
  const text = await reportOf({ packets }, { marks, period: { start: 1, end: 3 } });
  expect([...text.matchAll(/<h3>(.*?)</g)].map(([, title]) => title)).toEqual(['1. Middle', '2. Late']);
  expect(text).not.toMatch(/checksum/i);
  expect(await reportOf({ packets }, { marks })).toMatch(/checksum/i);
});

test('a flight across 180° is mapped at street scale, inside the frame', async () => {
  const text = await reportOf({ origin: [-179.948, 39.74] });
  expect(text).toMatch(/>(500 m|1 km)</);
  const points = [...text.matchAll(/L(-?[\d.]+),(-?[\d.]+)/g)];
  expect(points.length).toBeGreaterThan(100);
  expect(points.every(([, x, y]) => x > 0 && x < 720 && y > 0 && y < 480)).toBe(true);
});

test('a video with no KLV gets a report that says why it has no map', async () => {
  expect(await reportOf({ klv: 'none' })).toContain('The metadata gives no positions.');
});
