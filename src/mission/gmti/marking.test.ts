import { expect, test } from 'vitest';
import { HEADER } from '../../../synthetic/gmti';
import { markingText } from '../marking';
import { exerciseLabels, gmtiMarking } from './marking';

const headers = (...changes) => changes.map((change) => ({ ...HEADER, P6: 0, ...change }));

test.each([
  [[{ P4: 1 }], 'TOP SECRET'],
  [[{ P4: 5 }, { P4: 2 }, { P4: 4 }], 'SECRET'],
  [[{ P4: 3, P6: 0x0009 }], 'CONFIDENTIAL//P6 0x0009//REL TO EU, KFOR'],
  [[{ P1: '30', P5: 'US', P4: 2, P6: 0x0002 }], 'SECRET//ORCON//P6 0x0002'],
  [[{ P5: 'FR', P4: 2, P6: 0x0002 }], 'SECRET//P6 0x0002'],
  [[{ P4: 6 }], 'UNMARKED'],
  [[{ P4: 5 }, { P4: 0 }], 'UNKNOWN CLASSIFICATION 0'],
])('packets with %j are marked %s', (changes, expected) => {
  expect(markingText(gmtiMarking(headers(...changes)))).toBe(expected);
});

test('only real data from an operation has no exercise label', () => {
  expect(exerciseLabels(headers({ P7: 0 }))).toEqual([]);
  expect(exerciseLabels(headers({ P7: 1 }, { P7: 128 }))).toEqual(['SIMULATED DATA', 'EXERCISE']);
});
