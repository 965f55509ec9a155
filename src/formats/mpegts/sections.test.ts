import { describe, expect, it } from 'vitest';
import { fromHex, toHex } from '../bytes';
import { SectionReader } from './sections';

function read(...payloads) {
  const sections = [];
  const reader = new SectionReader((section) => sections.push(toHex(section)));
  for (const [hex, startsUnit, start = 0] of payloads) {
    const bytes = fromHex(hex);
    reader.push(bytes, start, bytes.length, startsUnit);
  }
  return sections;
}

describe('SectionReader', () => {
  it('joins a section that spans packets, and parts those that share one', () => {
    expect(read(['00 020003AA', true], ['02 BBCC 020001DD FFFF', true])).toEqual([
      '020003AABBCC',
      '020001DD',
    ]);
  });

  it('passes over a packet whose adaptation field leaves no payload', () => {
    expect(read(['00 020002AA', true], ['0000', true, 9], ['BB', false])).toEqual(['020002AABB']);
  });
});
