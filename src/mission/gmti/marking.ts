import { hexFlags } from '../../formats/gmti/describe';
import { CLASSIFICATIONS, securityCodes } from '../../formats/gmti/labels';
import type { Fields } from '../../formats/gmti/layout';
import { highestMarking, type Marking, markingOf } from '../marking';

const OPERATION_WITH_REAL_DATA = 0;
const DATA_LABELS: Record<number, string> = {
  1: 'SIMULATED DATA',
  2: 'PARTLY SIMULATED DATA',
  128: 'EXERCISE',
  129: 'EXERCISE, SIMULATED DATA',
  130: 'EXERCISE, PARTLY SIMULATED DATA',
};

/** P4 runs from 1, top secret, to 5, unclassified: the reverse of ST 0102. */
const NO_CLASSIFICATION = 6;
const RELEASE = 'REL ';

/** The raw P6 always follows its words, since the same bit means different things to different nations. */
function packetMarking(header: Fields): Marking | null {
  const [level, codes] = [Number(header.P4), Number(header.P6)];
  if (level === NO_CLASSIFICATION && codes === 0) return null;
  const words = Object.entries(securityCodes(header)).flatMap(([bit, word]) =>
    codes & (1 << Number(bit)) ? word : [],
  );
  const isKnown = level >= 1 && level < NO_CLASSIFICATION;
  return markingOf(
    isKnown ? NO_CLASSIFICATION - level : (CLASSIFICATIONS[level] ?? `UNKNOWN CLASSIFICATION ${level}`),
    {
      countries: header.P5 ? [String(header.P5)] : [],
      controls: [
        ...words.filter((word) => !word.startsWith(RELEASE)),
        ...(codes ? [`P6 ${hexFlags(codes, 2)}`] : []),
      ],
      releasableTo: words
        .filter((word) => word.startsWith(RELEASE))
        .map((word) => word.slice(RELEASE.length)),
    },
  );
}

export function gmtiMarking(headers: readonly Fields[]): Marking | null {
  return highestMarking(headers.map(packetMarking));
}

/** Plain words for data that is not real or not from an operation. */
export function exerciseLabels(headers: readonly Fields[]): string[] {
  const indicators = new Set(headers.map(({ P7 }) => Number(P7)));
  indicators.delete(OPERATION_WITH_REAL_DATA);
  return [...indicators].map((value) => DATA_LABELS[value] ?? `EXERCISE INDICATOR ${value}`);
}
