import { describe, expect, it } from 'vitest';
import { missionOfPackets, packetAt, packetsEachSecond, stampAt } from '../../synthetic/klv-mission';
import { encodePacket } from '../formats/misb/encode';
import { highestMarking, markingOf, markingText } from './marking';
import { markingAt, markingBetween } from './security';

const sending = (seconds, items) => missionOfPackets(packetsEachSecond(seconds, items));
const bannersAt = (mission, times) => times.map((time) => markingText(markingAt(mission, time)));

describe('the marking of a frame', () => {
  it('is unmarked before the first set, 30 s after the last, and after an empty one', async () => {
    const mission = await sending(50, { 2: { 48: { 1: 1 } }, 40: { 48: { 1: 4 } }, 45: { 48: null } });
    expect(bannersAt(mission, [1, 2, 32, 33, 44, 46, 20, 41])).toEqual([
      'UNMARKED',
      'UNCLASSIFIED',
      'UNCLASSIFIED',
      'UNMARKED',
      'SECRET',
      'UNMARKED',
      'UNCLASSIFIED',
      'SECRET',
    ]);
  });

  it('has its compartments, caveats and releases', async () => {
    const mission = await sending(0, {
      0: { 48: { 1: 5, 3: '//USA', 4: 'ALPHA/BRAVO//', 5: 'ORCON', 6: 'USA CAN' } },
    });
    expect(bannersAt(mission, [0])).toEqual(['TOP SECRET//ALPHA/BRAVO//ORCON//REL TO USA, CAN']);
    expect(markingAt(mission, 0).countries).toEqual(['USA']);
  });

  it('never reads an unknown or missing classification as unclassified', async () => {
    const mission = await sending(2, {
      0: { 48: { 1: 9 } },
      1: { 48: { 1: { hex: '0001' } } },
      2: { 48: { 3: '//USA' } },
    });
    expect(bannersAt(mission, [0, 1, 2])).toEqual([
      'UNKNOWN CLASSIFICATION 9',
      'UNREADABLE CLASSIFICATION',
      'UNMARKED',
    ]);
  });

  it('is the higher of a nested and a standalone set', async () => {
    const mission = await missionOfPackets([
      packetAt(0, { 48: { 1: 1 } }),
      encodePacket('ST0102', [[1, 3]]),
      packetAt(1),
    ]);
    expect(bannersAt(mission, [1])).toEqual(['CONFIDENTIAL']);
  });

  it.each([
    ['in a set', [48, { 1: 4 }]],
    ['among the other items', [201, 4]],
  ])('is found in EG 0104 %s', async (_, item) => {
    expect(bannersAt(await missionOfPackets([encodePacket('EG0104', [[2, stampAt(0)], item])]), [0])).toEqual(
      ['SECRET'],
    );
  });
});

describe('the marking of several things', () => {
  it('is the highest of a stretch, counting one that is held into it', async () => {
    const mission = await sending(20, {
      0: { 48: { 1: 1 } },
      5: { 48: { 1: 4 } },
      10: { 48: { 1: 3, 5: 'NOFORN' } },
    });
    const between = (start, end) => markingText(markingBetween(mission, start, end));
    expect([between(0, 4), between(7, 8), between(0, 20), between(12, 20)]).toEqual([
      'UNCLASSIFIED',
      'SECRET',
      'SECRET//NOFORN',
      'CONFIDENTIAL//NOFORN',
    ]);
  });

  it('sees one changed packet among many that repeat their marking', async () => {
    const sent = Array.from({ length: 21 }, (_, second) => ({ 48: { 1: second === 9 ? 4 : 1 } }));
    const mission = await sending(20, sent);
    const between = (start, end) => markingText(markingBetween(mission, start, end));
    expect([between(0, 8), between(3, 15), between(11, 20)]).toEqual([
      'UNCLASSIFIED',
      'SECRET',
      'UNCLASSIFIED',
    ]);
  });

  it('says when part of it has no marking', async () => {
    expect(markingText(markingBetween(await sending(60, { 0: { 48: { 1: 1 } } })))).toBe(
      'UNCLASSIFIED (PARTLY UNMARKED)',
    );
    expect(markingBetween(await sending(60, {}))).toBeNull();
  });

  it('is released only where all of it is', () => {
    const released = (...releasableTo) => markingOf(4, { releasableTo });
    expect(
      highestMarking([released('USA', 'CAN'), released('USA', 'GBR'), markingOf(1)]).releasableTo,
    ).toEqual(['USA']);
    expect(highestMarking([released('USA'), markingOf(3)]).releasableTo).toEqual([]);
  });
});
