import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromHex, toHex, viewOf } from '../bytes';
import { B16, B32, BA16, BA32, H32, I16, LONGITUDE, orNoStatement, S16, SA16, SA32, text } from './forms';

const read = (form, hex) => form.read(viewOf(fromHex(hex)), 0);

function write(form, value) {
  const bytes = new Uint8Array(form.size);
  form.write(viewOf(bytes), 0, value);
  return toHex(bytes);
}

test.each([
  ['BA16, the example of C-4.6', BA16, '591C', 125.3100586],
  ['SA16, the example of C-4.7', SA16, 'CE66', -34.8760986],
  ['B16 at its largest', B16, '7FFF', 256 - 1 / 128],
  ['B16 as sign and magnitude', B16, '8180', -3],
  ['B32 with 23 fraction bits', B32, '04C00000', 9.5],
  ['H32 with 16 fraction bits', H32, '83E84000', -1000.25],
  ['S16 as two’s complement', S16, '8000', -32768],
  ['I16 as unsigned', I16, 'FFFF', 65535],
  ['270° east as 90° west', LONGITUDE, 'C0000000', -90],
])('reads and writes %s', (_, form, hex, value) => {
  expect(read(form, hex)).toBeCloseTo(value, 6);
  expect(write(form, value)).toBe(hex);
});

test('every bit pattern of an angle survives a round trip', () => {
  const forms = fc.constantFrom(SA32, BA32, LONGITUDE);
  fc.assert(
    fc.property(forms, fc.uint8Array({ minLength: 4, maxLength: 4 }), (form, bytes) => {
      expect(write(form, read(form, toHex(bytes)))).toBe(toHex(bytes));
    }),
    { seed: 1 },
  );
});

test('writes the north pole and 360° as their nearest values', () => {
  expect(write(SA32, 90)).toBe('7FFFFFFF');
  expect(write(BA16, 360)).toBe('0000');
});

test.each([
  [I16, -1],
  [S16, 32768],
  [B16, 256],
  [SA32, 91],
  [text(2), 'abc'],
  [text(4), 'é'],
])('refuses a value that does not fit (%#)', (form, value) => {
  expect(() => write(form, value)).toThrow(RangeError);
});

test('reads No Statement as null, and any cross range angle from 180° as such', () => {
  expect(read(orNoStatement(I16), 'FFFF')).toBeNull();
  expect(read(orNoStatement(I16), 'FFFE')).toBe(65534);
  expect(read(orNoStatement(BA16, 0x8000), '9000')).toBeNull();
  expect(read(orNoStatement(B16, 0), '0000')).toBeNull();
});

test.each([
  ['spaces', '41 42 20 20', 'AB'],
  ['NUL and stray bytes', '41 42 00 7A', 'AB'],
  ['UTF-8', '54 C3 9C 20', 'TÜ'],
  ['Latin-1', '54 DC 20 20', 'TÜ'],
])('reads text with %s', (_, hex, expected) => {
  expect(read(text(4), hex)).toBe(expected);
});
