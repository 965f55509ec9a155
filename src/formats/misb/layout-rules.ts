import type { Problem } from '../problem';
import { SETS } from './sets';
import type { SetName } from './summary';

type Rule = Omit<Problem, 'subject' | 'action'> & { isBroken(tags: readonly number[]): boolean };

const USED = 'The packet is used as it is.';

const RULES: Partial<Record<SetName, Rule[]>> = {
  ST0601: [
    {
      code: 'time-stamp-not-first',
      severity: 'violation',
      requirement: 'ST 0601.8-09',
      cause: 'A packet does not start with its Precision Time Stamp (tag 2).',
      isBroken: (tags) => tags[0] !== 2,
    },
    {
      code: 'checksum-not-last',
      severity: 'violation',
      requirement: 'ST 0601.8-11',
      cause: 'A packet does not end with a checksum (tag 1).',
      isBroken: (tags) => tags.at(-1) !== 1,
    },
    // Only a warning, since the standard also says that once in 30 s is enough.
    {
      code: 'missing-version',
      severity: 'warning',
      requirement: 'ST 0601.8-12',
      cause: 'A packet has no version number (tag 65).',
      isBroken: (tags) => !tags.includes(65),
    },
    {
      code: 'segment-beside-amend',
      severity: 'warning',
      cause: 'A packet holds both Segment and Amend sets, which ST 1607 does not allow at one level.',
      isBroken: (tags) => tags.includes(100) && tags.includes(101),
    },
    {
      code: 'substream-id-at-root',
      severity: 'warning',
      cause: 'A Metadata Substream ID (tag 143) is outside any Segment or Amend set.',
      isBroken: (tags) => tags.includes(143),
    },
  ],
  ST0809: [
    {
      code: 'time-stamp-not-first',
      severity: 'violation',
      requirement: 'ST 0809.1-02',
      cause: 'A packet does not start with its time stamp (tag 1).',
      isBroken: (tags) => tags[0] !== 1,
    },
    {
      code: 'version-not-second',
      severity: 'violation',
      requirement: 'ST 0809.1-03',
      cause: 'The second item of a packet is not its version (tag 2).',
      isBroken: (tags) => tags[1] !== 2,
    },
  ],
  ST0903: [
    {
      code: 'missing-time-stamp',
      severity: 'warning',
      cause: 'A standalone packet has no time stamp (tag 2).',
      isBroken: (tags) => !tags.includes(2),
    },
    {
      code: 'checksum-not-last',
      severity: 'warning',
      cause: 'A standalone packet does not end with a checksum (tag 1).',
      isBroken: (tags) => tags.at(-1) !== 1,
    },
  ],
  ST0806: [
    {
      code: 'time-stamp-not-first',
      severity: 'warning',
      cause: 'A standalone packet does not start with its time stamp (tag 2).',
      isBroken: (tags) => tags[0] !== 2,
    },
    {
      code: 'checksum-not-last',
      severity: 'warning',
      cause: 'A standalone packet does not end with a CRC (tag 1).',
      isBroken: (tags) => tags.at(-1) !== 1,
    },
  ],
};

/** What is wrong with the choice and order of a packet's items. */
export function layoutProblems(set: SetName, tags: readonly number[]): Problem[] {
  return (RULES[set] ?? []).flatMap(({ isBroken, ...problem }) =>
    isBroken(tags) ? [{ ...problem, subject: SETS[set].title, action: USED }] : [],
  );
}
