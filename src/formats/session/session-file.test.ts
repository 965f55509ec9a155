import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WAYS_TO_SAVE } from '../../../synthetic/overlays';
import { InputError } from '../problem';
import { decodeStart, decodeText } from '../text/decode-text';
import { fromInstant, mergeMarks } from './mark';
import { looksLikeSession, readSession, writeSession } from './session-file';

// Users have files like this one. It must never be edited to suit a later release.
const VERSION_1 = readFileSync(new URL('./fixtures/version-1.session.json', import.meta.url), 'utf8');
const fileWith = (change) => JSON.stringify({ ...JSON.parse(VERSION_1), ...change });
const POINT = { id: 'a', kind: 'point', coordinates: [[1, 2]] };

describe('a session file', () => {
  it('opens in version 1 with every field', () => {
    const { recording, marks } = JSON.parse(VERSION_1);
    expect(marks.map(({ kind }) => kind)).toEqual(['bookmark', 'point', 'line', 'area']);
    expect(readSession(VERSION_1)).toEqual({ recording, marks, unread: [] });
  });

  it('is written as it was read', () => {
    expect(JSON.parse(writeSession(readSession(VERSION_1)))).toEqual(JSON.parse(VERSION_1));
  });

  it.each(Object.entries(WAYS_TO_SAVE))('is known and read the same in %s', (_, save) => {
    expect(looksLikeSession(decodeStart(save(VERSION_1)))).toBe(true);
    expect(readSession(decodeText(save(VERSION_1)))).toEqual(readSession(VERSION_1));
  });

  it('is known with its keys sorted', () => {
    const { format, marks, recording, version } = JSON.parse(VERSION_1);
    expect(looksLikeSession(JSON.stringify({ format, marks, recording, version }))).toBe(true);
  });

  it('needs only an id, a kind and coordinates of a mark', () => {
    const { marks } = readSession(fileWith({ recording: undefined, marks: [POINT] }));
    expect(marks).toEqual([{ ...POINT, name: '', note: '', time: null, utc: null, modified: null }]);
  });

  it('keeps the fields that a later release added to a mark', () => {
    const session = readSession(fileWith({ marks: [{ ...POINT, color: 'red' }] }));
    expect(JSON.parse(writeSession(session)).marks[0].color).toBe('red');
  });

  it('gives its marking to the marks that have none of their own', () => {
    const marks = [POINT, { ...POINT, id: 'b', marking: 'RESTRICTED' }];
    const session = readSession(writeSession({ ...readSession(VERSION_1), marks }, 'SECRET'));
    expect(session.marks.map(({ marking }) => marking)).toEqual(['SECRET', 'RESTRICTED']);
  });

  it('opens the good marks and writes the others back untouched', () => {
    const others = [
      { id: 'b', kind: 'circle' },
      { ...POINT, id: 'c', coordinates: [[1, 200]] },
      { ...POINT, id: 'd', kind: 'area' },
      7,
    ];
    const session = readSession(fileWith({ marks: [POINT, ...others] }));
    expect(session.marks.map(({ id }) => id)).toEqual(['a']);
    expect(JSON.parse(writeSession(session)).marks.slice(1)).toEqual(others);
  });

  it('keeps both marks where an id is repeated', () => {
    const { marks } = readSession(fileWith({ marks: [POINT, { ...POINT, id: 'a-2' }, POINT] }));
    expect(new Set(marks.map(({ id }) => id)).size).toBe(3);
  });

  it('is refused by version if it is newer, whatever else has changed', () => {
    expect(() => readSession(fileWith({ version: 2, marks: {} }))).toThrow(/version 2 session, from a newer/);
  });

  it('is refused with the name of what is wrong', () => {
    expect(() => readSession(fileWith({ marks: undefined }))).toThrow(/damaged.*“marks”/);
  });

  it('is refused as damaged wherever it is cut short', () => {
    const cuts = fc.nat(VERSION_1.trimEnd().length - 1);
    fc.assert(
      fc.property(
        cuts,
        (length) => void expect(() => readSession(VERSION_1.slice(0, length))).toThrow(InputError),
      ),
      { seed: 1 },
    );
  });

  it('carries any text in names and notes', () => {
    const session = readSession(VERSION_1);
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (note) => {
        const marks = [{ ...session.marks[0], name: note, note }];
        const bytes = new TextEncoder().encode(writeSession({ ...session, marks }));
        expect(readSession(decodeText(bytes)).marks).toEqual(marks);
      }),
      { seed: 1 },
    );
  });
});

it('fromInstant keeps microseconds', () => {
  expect(fromInstant('2024-05-14T17:30:06.033333Z')).toBe(1715707806033333);
  expect(fromInstant('2024-05-14T19:30:06.5+02:00')).toBe(1715707806500000);
});

it('mergeMarks keeps the later edit of each mark, and every other mark', () => {
  const mark = (id, day) => ({ id, modified: `2024-05-0${day}T00:00:00Z` });
  const merged = mergeMarks(
    [mark('a', 2), mark('b', 2), mark('c', 2)],
    [mark('a', 3), mark('b', 1), mark('d', 1)],
  );
  expect(merged).toEqual([mark('a', 3), mark('b', 2), mark('c', 2), mark('d', 1)]);
});
