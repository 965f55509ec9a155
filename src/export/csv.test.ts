import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCsv } from '../../synthetic/export-text';
import { csvText } from './csv';

const write = (...cells) =>
  [
    ...csvText(
      cells.map((_, index) => `c${index}`),
      [cells],
    ),
  ].join('');
const readBack = (cell) => parseCsv(write(cell, 'end'))[0].c0;

test('starts with a byte-order mark and ends lines as RFC 4180 does', () => {
  expect(write('é', 'a,"b"')).toBe('\uFEFFc0,c1\r\né,"a,""b"""\r\n');
});

test('a negative number stays a number, and an unknown one is empty', () => {
  expect(write(-105.5, NaN, null, false)).toContain('\r\n-105.5,,,false\r\n');
});

test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', '  =1+1', '\0=1', '\tx', '＝1'])(
  '%j is kept from being a formula',
  (text) => {
    expect(readBack(text)).toBe(`'${text}`);
  },
);

test('no formula appears where a spreadsheet splits at semicolons', () => {
  expect(readBack('a;=1+1')).toBe("a;'=1+1");
});

test('any text comes back with nothing but apostrophes added', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a é,;"=-\r\n\t') });
  fc.assert(
    fc.property(text, (cell) => readBack(cell).replaceAll("'", '') === cell),
    { seed: 1 },
  );
});
