import fc from 'fast-check';
import { expect, test } from 'vitest';
import { noise } from '../../../synthetic/damage';
import { dwell, packet, report } from '../../../synthetic/gmti';
import { concatBytes, viewOf } from '../bytes';
import { SegmentSplitter } from './segment-splitter';
import { viewSegment } from './segment-view';

const dwellAt = (time) => dwell(time, Array(5).fill(report()));
const [first, second, third] = [1, 2, 3].map((time) => packet([dwellAt(time)]));

function splitter() {
  const times = [];
  const problems = [];
  const parts = new SegmentSplitter(
    (raw) => times.push(viewSegment(raw)?.number('D6')),
    (problem) => problems.push(problem),
  );
  return { parts, times, problems };
}

function split(bytes, chunkSize = bytes.length) {
  const { parts, times, problems } = splitter();
  for (let at = 0; at < bytes.length; at += chunkSize) parts.push(bytes.subarray(at, at + chunkSize));
  const ending = parts.drain();
  return { times, problems: ending ? [...problems, ending.problem] : problems };
}

function withSize(bytes, at, size) {
  const copy = bytes.slice();
  viewOf(copy).setUint32(at, size);
  return copy;
}

test('gives every segment of every packet, empty packets aside', () => {
  const bytes = concatBytes([packet([dwellAt(1), dwellAt(2)]), packet([]), third]);
  expect(split(bytes)).toEqual({ times: [1, 2, 3], problems: [] });
});

test('skips junk between packets and says how much, and where', () => {
  const { times, problems } = split(concatBytes([first, noise(1000), second]));
  expect(times).toEqual([1, 2]);
  expect(problems.map(({ cause }) => cause)).toEqual([
    expect.stringContaining(`1,000 bytes from byte ${first.length}`),
  ]);
});

test.each([
  ['has lost bytes', concatBytes([second.subarray(0, 90), second.subarray(100)]), [1, 3]],
  ['is cut off', second.subarray(0, 60), [1, 3]],
  ['is cut off in its header', second.subarray(0, 20), [1, 3]],
  ['is cut off after its header', second.subarray(0, 32), [1, 3]],
  ['has lost its start', second.subarray(10), [1, 3]],
  ['has a segment size of 0', withSize(second, 33, 0), [1, 3]],
  ['has a segment larger than itself', withSize(second, 33, 1e6), [1, 3]],
  ['claims to be smaller than a header', withSize(second, 2, 3), [1, 3]],
  ['claims to be larger than it is', withSize(second, 2, 50e6), [1, 2, 3]],
])('a packet that %s costs no other', (_, damaged, expected) => {
  const { times, problems } = split(concatBytes([first, damaged, third]));
  expect(times).toEqual(expected);
  expect(problems.map(({ severity }) => severity)).toContain('violation');
});

test('refuses a packet over the limit by name, without waiting for it', () => {
  const { parts, problems } = splitter();
  parts.push(withSize(first, 2, 64 * 1024 ** 2 + 1));
  expect(problems[0].cause).toContain('64 MB');
});

test('keeps the whole segments of a packet that the file ends in', () => {
  const { times, problems } = split(packet([dwellAt(1), dwellAt(2)]).slice(0, -7));
  expect(times).toEqual([1]);
  expect(problems.map(({ cause }) => cause)).toEqual([
    'The file is cut short: it ends inside a Dwell segment.',
  ]);
});

test('goes on after the end when the file grows, wherever it had stopped', () => {
  const bytes = concatBytes([first, packet([dwellAt(2), dwellAt(3)])]);
  for (let stop = 0; stop <= bytes.length; stop++) {
    const { parts, times, problems } = splitter();
    parts.push(bytes.subarray(0, stop));
    parts.drain();
    parts.push(bytes.subarray(stop));
    expect([parts.drain(), times, problems]).toEqual([null, [1, 2, 3], []]);
  }
});

test('uses packets whose sender always puts an odd value in one header field, also after damage', () => {
  const odd = (time) => packet([dwellAt(time)], { P4: 0 });
  const { times, problems } = split(concatBytes([odd(1), noise(50), odd(2)]));
  expect(times).toEqual([1, 2]);
  expect(problems).toContainEqual(expect.objectContaining({ code: 'gmti-header-value', subject: 'P4' }));
});

test('whatever is cut out of one packet, its neighbours survive and chunk sizes do not matter', () => {
  const place = fc.nat(second.length);
  fc.assert(
    fc.property(place, place, fc.integer({ min: 1, max: 200 }), (a, b, chunkSize) => {
      const damaged = [second.subarray(0, Math.min(a, b)), second.subarray(Math.max(a, b))];
      const bytes = concatBytes([first, ...damaged, third]);
      const result = split(bytes, chunkSize);
      expect(result).toEqual(split(bytes));
      expect(result.times.filter(Boolean)).toEqual(a === b ? [1, 2, 3] : [1, 3]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
