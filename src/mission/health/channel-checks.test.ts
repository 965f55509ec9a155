import { describe, expect, it } from 'vitest';
import { specimenOf } from '../../../synthetic/every-item';
import { stampAt } from '../../../synthetic/klv-mission';
import { encodePacket } from '../../formats/misb/encode';
import { readPacketHeader } from '../../formats/misb/packet-header';
import { PacketReader } from '../../formats/misb/packet-reader';
import { SETS } from '../../formats/misb/sets';
import { ChannelChecks } from './channel-checks';

const specimens = (table, tags) => Object.fromEntries(tags.map((tag) => [tag, specimenOf(table.get(tag))]));
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const without = (items, ...tags) =>
  Object.fromEntries(Object.entries(items).filter(([tag]) => !tags.includes(Number(tag))));

/** Runs a video of `rate` frames a second. `send` gives a frame's items, or null for no packet. */
function check({
  seconds = 10,
  rate = 10,
  send = () => ({}),
  clock = (time) => time,
  synchronous = true,
  delay = 0,
  video = true,
}) {
  const found = [];
  const checks = new ChannelChecks({ set: 'ST0601', pid: 1, synchronous }, (problem, time) =>
    found.push({ ...problem, time }),
  );
  const reader = new PacketReader('ST0601', () => {});
  for (let frame = 0; frame <= seconds * rate; frame++) {
    const time = frame / rate;
    const items = send(time);
    if (video && delay > 0) checks.frame(time);
    if (items) {
      const packet = encodePacket('ST0601', [
        [2, stampAt(clock(time))],
        ...Object.entries({ 65: 19, ...items }).map(([tag, value]) => [Number(tag), value]),
      ]);
      checks.packet(reader.read(packet), packet, time + delay, readPacketHeader(packet).timeStamp);
    }
    if (video && delay <= 0) checks.frame(time);
  }
  checks.finish();
  return found;
}

const codesAndTimes = (options) => check(options).map(({ code, time }) => `${code} ${time}`);
const codes = (options) => [...new Set(check(options).map(({ code }) => code))];

describe('gaps', () => {
  it('are found in the middle and at the end', () => {
    expect(codesAndTimes({ send: (time) => ((time > 2 && time < 5) || time > 7 ? null : {}) })).toEqual([
      'metadata-gap 2',
      'metadata-gap 7',
    ]);
  });

  it('are not found in a stream that is merely slow', () => {
    expect(codes({ seconds: 100, rate: 1, send: (time) => (time % 10 === 0 ? {} : null) })).toEqual([]);
  });
});

describe('the clock', () => {
  it('is found to jump either way', () => {
    const jumps = check({ clock: (time) => time + (time >= 3 ? 60 : 0) - (time >= 6 ? 3600 : 0) });
    expect(jumps).toMatchObject([
      { code: 'clock-jump', time: 3, cause: expect.stringContaining('60 s forwards') },
      { code: 'clock-jump', time: 6, cause: expect.stringContaining('3600 s backwards') },
    ]);
  });

  it('is found to drift when it runs 10% slow', () => {
    expect(check({ clock: (time) => 0.9 * time })).toMatchObject([
      { code: 'clock-drift', cause: expect.stringContaining('lose 0.5') },
    ]);
  });

  it('only repeats when it ticks in whole seconds', () => {
    expect(codes({ clock: (time) => Math.floor(time + 0.85) })).toEqual(['repeated-time-stamp']);
  });

  it('is implausible when it was never set', () => {
    expect(codes({ clock: (time) => time - stampAt(0) / 1e6 })).toEqual(['implausible-time']);
  });
});

const MINIMUM = specimens(SETS.ST0601.table, [3, 5, 6, 7, ...range(10, 25), 48, 94]);

describe('reporting', () => {
  it('finds nothing where the minimum set comes every 30 s', () => {
    expect(codes({ seconds: 100, send: (time) => (time % 30 === 0 ? MINIMUM : { 13: 1 }) })).toEqual([]);
  });

  it('names what the minimum set lacks, and counts an empty item as lacking', () => {
    const send = (time) => ({
      ...without(MINIMUM, 6, 94),
      90: 1,
      11: time === 0 ? 'EO' : null,
      48: without(MINIMUM[48], 13),
    });
    expect(check({ seconds: 40, send })).toMatchObject([
      { severity: 'warning', requirement: 'ST 0902', subject: 'Tags 11, 94, 48/13' },
    ]);
  });

  it('does not judge the minimum set on less than 30 s', () => {
    expect(codes({ seconds: 29, send: () => ({ 13: 1 }) })).toEqual([]);
  });

  it('finds an item that comes too seldom, unless it was withdrawn', () => {
    const sent = { 0: { 4: 'N1', 59: 'A' }, 1: { 59: null }, 40: { 4: 'N1', 59: 'A' } };
    expect(check({ seconds: 45, send: (time) => sent[time] ?? {} })).toMatchObject([
      { requirement: 'ST 0601.13-25', subject: 'ST 0601 tag 4', time: 40 },
    ]);
  });

  it('finds an empty item that never had a value', () => {
    expect(check({ seconds: 0, send: () => ({ 11: null }) })).toMatchObject([
      { requirement: 'ST 0601.14-34' },
    ]);
  });
});

describe('ST 1403', () => {
  const sarTable = SETS.ST1206.table;
  const IMAGERY = {
    ...specimens(SETS.ST0601.table, [3, ...range(10, 14), 21, 23, 24, 48, 78, ...range(82, 89), 94, 104]),
    95: specimens(sarTable, [...range(1, 13), 28]),
  };
  const CHANGE = { ...IMAGERY, 95: { ...IMAGERY[95], ...specimens(sarTable, range(23, 27)) } };
  const at = (odd, options) =>
    check({ seconds: 2, send: (time) => (time === 1 ? odd : IMAGERY), ...options });

  it.each([0, 0.01, -0.01])('passes both threshold sets, sent %d s after their frames', (delay) => {
    expect(at(CHANGE, { delay })).toEqual([]);
  });

  it.each([true, false])('finds the one frame that lacks an item (video: %s)', (video) => {
    expect(at(without(IMAGERY, 104), { video })).toMatchObject([
      { subject: 'ST 0601 tag 75 or 104', requirement: 'ST 1403-03, ST 1403-05', time: 1 },
    ]);
  });

  it('needs the whole reference frame of a coherent change product', () => {
    expect(at({ ...CHANGE, 95: without(CHANGE[95], 25) })).toMatchObject([
      { subject: 'ST 0601 tag 95/25', requirement: 'ST 1403-04, ST 1403-05' },
    ]);
  });

  it('finds a frame that has no packet', () => {
    expect(at(null)).toMatchObject([
      { code: 'sar-frame-without-metadata', requirement: 'ST 1403-05', time: 1 },
    ]);
  });

  it('does not accept a zero-length item', () => {
    expect(at({ ...IMAGERY, 3: null })).toMatchObject([
      { requirement: 'ST 1403.2-07', subject: 'ST 0601 tag 3' },
    ]);
  });

  it('does not accept asynchronous carriage', () => {
    expect(codes({ seconds: 1, send: () => IMAGERY, synchronous: false })).toEqual(['sar-not-synchronous']);
  });

  it('leaves the frames of another sensor alone', () => {
    expect(codes({ send: (time) => (time > 2 && time < 5 ? IMAGERY : { 11: 'EO' }) })).toEqual([]);
  });
});
