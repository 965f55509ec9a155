import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { metresBetween } from '../../../synthetic/camera';
import { dwell, everySegment, gmtiBytes, mission, packet, report, START_MS } from '../../../synthetic/gmti';
import { hasShared, readShared } from '../../../synthetic/shared-samples';
import { bytesSource } from '../../formats/source/open-source';
import { checkGmti } from './check';
import { exportGmti } from './export-gmti';

async function exported(bytes, format, options) {
  let text = '';
  for await (const piece of exportGmti(bytesSource('test.4607', bytes), format, options)) text += piece;
  return text;
}

const parseLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const linesOf = async (bytes, options) => parseLines(await exported(bytes, 'jsonl', options));

describe('JSON Lines', () => {
  test('has a line for each segment, with its fields', async () => {
    const segments = everySegment();
    const lines = await linesOf(packet([...segments, { type: 131, body: Uint8Array.of(1, 0xab) }]));
    expect(lines.map(({ segment }) => segment)).toEqual([...segments.map(({ kind }) => kind), 'extension']);
    expect(lines[3].scatterers).toEqual(segments[3].records);
    expect(lines[4].fields).toEqual(segments[4].fields);
    expect(lines.at(-1)).toMatchObject({ fields: { S1: 131 }, hex: '01AB', packet: { P8: 'RADAR-1' } });
  });

  test('dates a dwell by a Mission Segment that comes after it', async () => {
    const [line] = await linesOf(
      gmtiBytes([dwell(START_MS, [report([-105, 40], { 'D32.7': 8.57 })]), mission()]),
    );
    expect(line).toMatchObject({
      time: '2024-05-14T17:30:05.000000Z',
      fields: { D2: 0, D6: START_MS },
      targets: [{ position: [-105, 40], radialVelocity: 8.57, 'D32.9': 20 }],
    });
  });

  test('has no time where there is no date, unless one is given', async () => {
    const bytes = gmtiBytes([dwell(1000)]);
    expect((await linesOf(bytes))[0].time).toBeNull();
    expect((await linesOf(bytes, { assumedMidnight: 86_400e6 }))[0].time).toBe('1970-01-02T00:00:01.000000Z');
  });

  test('keeps to a span of time', async () => {
    const span = [1e6, 2e6].map((time) => Date.UTC(2024, 4, 14) * 1000 + time);
    const lines = await linesOf(gmtiBytes([mission(), ...[0, 1000, 2000, 3000].map((time) => dwell(time))]), {
      span,
    });
    expect(lines.map(({ fields }) => fields.D6)).toEqual([undefined, 1000, 2000]);
  });
});

describe('the reports of a long file', () => {
  const dwells = Array.from({ length: 150 }, (_, i) =>
    dwell(i * 1000, Array(i % 3).fill(report([-105, 40]))),
  );
  const bytes = gmtiBytes([mission(), ...dwells], { P4: 2, P8: '=1+<b>' });

  test('are rows of CSV, with text kept from being a formula', async () => {
    const rows = (await exported(bytes, 'csv')).trimEnd().split('\r\n');
    expect(rows).toHaveLength(151);
    expect(rows[1]).toMatch(/^2024-05-14T00:00:01.000000Z,40,-105,,10,.*,'=1\+<b>,.*SECRET/);
  });

  test('are GeoJSON points', async () => {
    const { features, marking } = JSON.parse(await exported(bytes, 'geojson'));
    expect([features.length, marking]).toEqual([150, 'SECRET - EXERCISE, SIMULATED DATA']);
    expect(features[149]).toMatchObject({
      geometry: { coordinates: [-105, 40] },
      properties: { time: '2024-05-14T00:02:29.000000Z', radial_velocity_mps: 10, class: 'Wheeled vehicle' },
    });
  });

  test('are time-stamped KML placemarks', async () => {
    const kml = new DOMParser().parseFromString(await exported(bytes, 'kml'), 'text/xml');
    expect(kml.getElementsByTagName('TimeStamp')).toHaveLength(150);
    expect(kml.getElementsByTagName('b')).toHaveLength(0);
  });
});

test('a file with no reports gives an empty collection', async () => {
  expect(JSON.parse(await exported(gmtiBytes([mission()]), 'geojson')).features).toEqual([]);
});

test('the check counts what a file holds', async () => {
  const bytes = gmtiBytes([...everySegment(), dwell(START_MS + 2000)], { P1: '30' });
  expect(await checkGmti(bytesSource('test.4607', bytes))).toMatchObject({
    editions: ['STANAG 4607 Edition 3'],
    start: '2024-05-14T17:30:05.000000Z',
    end: '2024-05-14T17:30:07.000000Z',
    ...{ packets: 11, dwells: 2, reports: 1, segments: { HRR: 1, 'Job Request': 1 }, findings: [] },
  });
});

describe.skipIf(!hasShared)('files from another encoder', () => {
  const names = [
    'clean.4607',
    'delta-edition3.4607',
    'mission-last.gmti',
    'extensions.4607',
    'cut-short.4607',
  ];
  test.each(names)('%s gives its expected reports', async (name) => {
    const expected = JSON.parse(new TextDecoder().decode(readShared('samples/made/expected.json')))[name];
    const lines = await linesOf(readShared(`samples/made/${name}`));
    const reports = lines.flatMap(({ time, targets = [] }) => targets.map((target) => ({ time, ...target })));
    expect(reports).toHaveLength(expected.targets.length);
    expected.targets.forEach(({ time, position, radialVelocity }, i) => {
      expect([Date.parse(reports[i].time), reports[i].radialVelocity]).toEqual([
        Date.parse(time),
        radialVelocity,
      ]);
      expect(metresBetween(reports[i].position, position)).toBeLessThan(expected.metres ?? 1);
    });
  });
});
