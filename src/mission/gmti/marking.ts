import { hexFlags } from '../../formats/gmti/describe';
import { CLASSIFICATIONS, securityCodes } from '../../formats/gmti/labels';
import type { Fields } from '../../formats/gmti/layout';

const OPERATION_WITH_REAL_DATA = 0;
const DATA_LABELS: Record<number, string> = {
  1: 'SIMULATED DATA',
  2: 'PARTLY SIMULATED DATA',
  128: 'EXERCISE',
  129: 'EXERCISE, SIMULATED DATA',
  130: 'EXERCISE, PARTLY SIMULATED DATA',
};

/** The raw value always follows the words, since the same bit means different things to different nations. */
function controlsOf(header: Fields): string[] {
  const value = Number(header.P6);
  const words = Object.entries(securityCodes(header)).filter(([bit]) => value & (1 << Number(bit)));
  return value === 0 ? [] : [...words.map(([, word]) => word), `P6 ${hexFlags(value, 2)}`];
}

/** The highest classification of these packet headers, with the controls of them all. */
export function gmtiMarking(headers: readonly Fields[]): string {
  const highest = headers.reduce((a, b) => (Number(b.P4) < Number(a.P4) ? b : a));
  const level = CLASSIFICATIONS[Number(highest.P4)] ?? `UNKNOWN CLASSIFICATION ${highest.P4}`;
  return [level, ...new Set(headers.flatMap(controlsOf))].join('//');
}

/** Plain words for data that is not real or not from an operation. */
export function exerciseLabels(headers: readonly Fields[]): string[] {
  const indicators = new Set(headers.map(({ P7 }) => Number(P7)));
  indicators.delete(OPERATION_WITH_REAL_DATA);
  return [...indicators].map((value) => DATA_LABELS[value] ?? `EXERCISE INDICATOR ${value}`);
}
