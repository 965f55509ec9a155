import { expect, test } from 'vitest';
import { textCell } from './text-cell';

test.each([
  ['Flight 13', 'Flight 13'],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['"=1+1"', '\'"=1+1"'],
  ['sensor\r\n=1+1\t=2', 'sensor =1+1 =2'],
])('%j stays one cell of text', (text, cell) => {
  expect(textCell(text)).toBe(cell);
});
