import { expect, test } from 'vitest';
import { decodePacket } from '../../formats/misb/decode';
import { encodePacket } from '../../formats/misb/encode';
import { rowsOf } from './rows';
import { tableText } from './table-text';

const channel = { set: 'ST0601', pid: 257 };
const decoded = (items) => decodePacket(encodePacket('ST0601', items)).items.filter(({ tag }) => tag !== 1);
const SECURITY = [48, { 1: 1, 3: '//US' }];

function table(items, options = {}, before = []) {
  const defaults = { coordinates: 'dd', units: 'metric', query: '', expanded: new Set(), pinned: [] };
  return rowsOf({ channel, items, before }, { ...defaults, ...options });
}

const paths = (rows) => rows.map(({ path }) => path.join('/'));

test('a nested set is folded until it is expanded', () => {
  const items = decoded([SECURITY]);
  expect(paths(table(items).rows)).toEqual(['48']);
  expect(paths(table(items, { expanded: new Set(['ST0601/48']) }).rows)).toEqual(['48', '48/1', '48/3']);
});

test('a search looks inside folded sets', () => {
  expect(paths(table(decoded([[3, 'A'], SECURITY]), { query: 'Classifying' }).rows)).toEqual(['48', '48/3']);
});

test('a short number searches for the tag, not for digits in values', () => {
  expect(
    paths(
      table(
        decoded([
          [3, 'Flight 13'],
          [13, 40],
        ]),
        { query: '13' },
      ).rows,
    ),
  ).toEqual(['13']);
});

test('a pinned item shows though it is folded away and not searched for', () => {
  expect(paths(table(decoded([SECURITY]), { query: 'zzz', pinned: ['ST0601/48/3'] }).pinned)).toEqual([
    '48/3',
  ]);
});

test('only a value that differs from the packet before is marked as changed', () => {
  const { rows } = table(
    decoded([
      [3, 'B'],
      [4, 'same'],
      [10, 'new'],
    ]),
    {},
    decoded([
      [3, 'A'],
      [4, 'same'],
    ]),
  );
  expect(rows.map(({ changed }) => changed)).toEqual([true, false, false]);
});

test('the items of a held set are as old as the set', () => {
  const held = decoded([SECURITY]).map((item) => ({ ...item, held: true, age: 12 }));
  expect(table(held, { expanded: new Set(['ST0601/48']) }).rows.map(({ age }) => age)).toEqual([
    '12 s',
    '12 s',
    '12 s',
  ]);
});

test('an age is told in whole seconds, and not at all for what is sent every second', () => {
  const [item] = decoded([[3, 'A']]);
  const ageAfter = (age) => table([{ ...item, held: true, age }]).rows[0].age;
  expect([0.04, 0.96, 2.04, 2.4].map(ageAfter)).toEqual([null, null, '2 s', '2 s']);
});

test('values read in words and in the chosen units', () => {
  const { rows } = table(
    decoded([
      [6, { special: 'out-of-range' }],
      [11, null],
      [56, 103],
    ]),
    { units: 'aviation' },
  );
  expect(rows.map(({ value }) => value)).toEqual(['Out of range', 'Unknown', '200.2 kt']);
});

test('copied text cannot become a formula or another cell', () => {
  expect(tableText(table(decoded([[3, '=1+1\t=2']])).rows)).toBe("3\tMission ID\t'=1+1 =2");
});
