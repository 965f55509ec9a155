import { expect, test } from 'vitest';
import { dwell, gmtiBytes, indexGmti, mission } from '../../../synthetic/gmti';
import { concatBytes } from '../../formats/bytes';
import { midnightOf } from './calendar';

const HOUR = 3_600_000;
const at = (hours) => dwell(hours * HOUR);

function timesOf(file) {
  const utcs = Array.from({ length: file.dwells.count }, (_, row) => file.utcAt(file.dwells, row));
  return utcs.map((utc) => new Date(utc / 1000).toISOString().slice(5, 16));
}

test.each([
  ['comes first', [mission(), at(10)], ['05-14T10:00']],
  ['comes last', [at(10), at(11), mission()], ['05-14T10:00', '05-14T11:00']],
  ['is days behind', [mission(), at(23), at(49)], ['05-14T23:00', '05-16T01:00']],
  [
    'changes at midnight',
    [mission(), at(23.5), mission('2024-05-15'), at(0.5)],
    ['05-14T23:30', '05-15T00:30'],
  ],
  [
    'changes some time after the clock has gone back to zero',
    [mission(), at(23.5), at(0.25), mission('2024-05-15'), at(0.5)],
    ['05-14T23:30', '05-15T00:15', '05-15T00:30'],
  ],
  [
    'stays the same though the clock goes back to zero',
    [mission(), at(23.5), at(0.25), mission(), at(0.5)],
    ['05-14T23:30', '05-15T00:15', '05-15T00:30'],
  ],
  [
    'stays, and a straggler from before midnight follows',
    [mission(), at(23.5), at(0.25), at(23.75), at(0.5)],
    ['05-14T23:30', '05-15T00:15', '05-14T23:45', '05-15T00:30'],
  ],
  ['first comes after midnight', [at(23.5), at(0.5), mission('2024-05-15')], ['05-14T23:30', '05-15T00:30']],
  ['is impossible, and a good one follows', [mission('2024-02-30'), at(1), mission()], ['05-14T01:00']],
])('dates dwells when the Mission Segment’s date %s', async (_, segments, expected) => {
  expect(timesOf(await indexGmti(gmtiBytes(segments)))).toEqual(expected);
});

test('dates each platform by its own Mission Segment', async () => {
  const other = { P8: 'RADAR-2' };
  const parts = [gmtiBytes([mission()]), gmtiBytes([mission('2024-05-13')], other)];
  const file = await indexGmti(concatBytes([...parts, gmtiBytes([at(1)]), gmtiBytes([at(26)], other)]));
  expect(timesOf(file)).toEqual(['05-14T01:00', '05-14T02:00']);
});

test('says that there is no date, and uses one that is given', async () => {
  const file = await indexGmti(gmtiBytes([at(10)]));
  expect(file.summary.findings.map(({ code }) => code)).toEqual(['gmti-no-date']);
  file.assumeDate(midnightOf(2021, 12, 31));
  expect(timesOf(file)).toEqual(['12-31T10:00']);
});
