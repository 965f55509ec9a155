import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WAYS_TO_SAVE } from '../../../synthetic/overlays';
import { decodeStart, decodeText } from './decode-text';

const TEXT = '{ "name": "Château d’eau 塔 🗼" }\n';
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('decodeText', () => {
  it.each(Object.entries(WAYS_TO_SAVE))('reads %s', (_, save) => {
    expect(decodeText(save(TEXT)).trimStart()).toBe(TEXT);
  });

  it('follows the encoding that XML declares', () => {
    const bytes = latin1('<?xml version="1.0" encoding="windows-1251"?><a>\xcc\xee\xf1\xf2</a>');
    expect(decodeText(bytes, () => expect.unreachable())).toContain('<a>Мост</a>');
  });

  it.each(['ISO-8859-1', 'UTF-16'])('ignores a declaration of %s that was left behind in UTF-8', (name) => {
    expect(decodeText(Buffer.from(`<?xml version="1.0" encoding="${name}"?><a>é</a>`))).toContain('<a>é</a>');
  });

  it('says so when it has to guess Windows-1252', () => {
    let guessed = false;
    expect(decodeText(latin1('d\x92eau caf\xe9'), () => (guessed = true))).toBe('d’eau café');
    expect(guessed).toBe(true);
  });

  it('keeps the accents of UTF-8 that has one stray byte', () => {
    expect(decodeText(Buffer.concat([Buffer.from('café'), latin1('\xff!')]))).toBe('café\uFFFD!');
  });

  it('names an encoding that it does not know', () => {
    expect(() => decodeText(latin1('<?xml version="1.0" encoding="x-odd"?>\xff'))).toThrow('“x-odd”');
  });
});

it('decodeStart gives text for any bytes', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => typeof decodeStart(bytes) === 'string'),
    { seed: 1 },
  );
});
