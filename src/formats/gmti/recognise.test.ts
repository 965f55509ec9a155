import { expect, test } from 'vitest';
import { noise } from '../../../synthetic/damage';
import { everySegment, gmtiBytes } from '../../../synthetic/gmti';
import { concatBytes } from '../bytes';
import { isGmti } from './recognise';

const file = gmtiBytes(everySegment());
const utf8 = (text) => new TextEncoder().encode(text);

test.each([
  ['a whole file', file],
  ['Edition 3', gmtiBytes(everySegment(), { P1: '30' })],
  ['a header alone', file.subarray(0, 32)],
  ['a file that starts inside a packet', file.subarray(50)],
  ['a file after junk', concatBytes([noise(5000), file])],
])('recognises %s', (_, bytes) => expect(isGmti(bytes)).toBe(true));

test.each([
  ['nothing', new Uint8Array(0)],
  ['noise', noise(100_000)],
  ['zeros', new Uint8Array(1000)],
  ['text that starts with digits', utf8('41.25,-105.5,a table of places\n'.repeat(50))],
  ['another format that carries one packet', concatBytes([noise(100), file.subarray(0, 76), noise(100)])],
])('does not take %s for GMTI', (_, bytes) => expect(isGmti(bytes)).toBe(false));
