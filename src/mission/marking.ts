import { CLASSIFICATIONS } from '../formats/misb/tables/st0102';

/** The ST 0601 item that holds the ST 0102 set. */
export const SECURITY_TAG = 48;

/** A security marking. Where there is none it is null, which never means unclassified. */
export interface Marking {
  /** As in ST 0102: from 1, unclassified, to 5, top secret. 0 for a classification that is not recognised. */
  level: number;
  /** Such as `SECRET`. */
  classification: string;
  /** The classifying countries. */
  countries: string[];
  /** Compartments, caveats and codewords, in the order shown. */
  controls: string[];
  /** Empty where nothing is said. */
  releasableTo: string[];
  /** Set where the marking stands for several things, of which some have none. */
  partlyUnmarked?: boolean;
}

const UNRECOGNISED = 0;
const UNCLASSIFIED = 1;

/** `classification` is an ST 0102 code, or the words that were sent where they match none. */
export function markingOf(classification: number | string, details: Partial<Marking> = {}): Marking {
  const known = typeof classification === 'number' ? CLASSIFICATIONS[classification] : undefined;
  const unknown =
    typeof classification === 'number' ? `UNKNOWN CLASSIFICATION ${classification}` : classification;
  const level = known ? Number(classification) : UNRECOGNISED;
  return {
    level,
    classification: known ?? unknown,
    countries: [],
    controls: [],
    releasableTo: [],
    ...details,
  };
}

/** The banner line, such as `SECRET//NOFORN` or `UNMARKED`. */
export function markingText(marking: Marking | null): string {
  if (!marking) return 'UNMARKED';
  const { classification, controls, releasableTo, partlyUnmarked } = marking;
  const release = releasableTo.length > 0 ? [`REL TO ${releasableTo.join(', ')}`] : [];
  return [classification, ...controls, ...release].join('//') + (partlyUnmarked ? ' (PARTLY UNMARKED)' : '');
}

/** What is not recognised may be classified, so it ranks above unclassified. */
const rankOf = ({ level }: Marking) => (level === UNRECOGNISED ? UNCLASSIFIED + 0.5 : level);
const distinct = (words: string[]) => [...new Set(words)];

/** One marking for several things together: the highest level, every control, and only the releases that all allow. */
export function highestMarking(markings: readonly (Marking | null)[]): Marking | null {
  const marked = markings.filter((marking) => marking !== null);
  if (marked.length === 0) return null;
  const highest = marked.reduce((a, b) => (rankOf(b) > rankOf(a) ? b : a));
  const unrecognised = marked.filter(
    ({ level, classification }) => level === UNRECOGNISED && classification !== highest.classification,
  );
  const limiting = marked.filter(
    ({ level, releasableTo }) => level !== UNCLASSIFIED || releasableTo.length > 0,
  );
  return {
    ...highest,
    countries: distinct(marked.flatMap(({ countries }) => countries)),
    controls: distinct([
      ...unrecognised.map(({ classification }) => classification),
      ...marked.flatMap(({ controls }) => controls),
    ]),
    releasableTo: (limiting[0]?.releasableTo ?? []).filter((to) =>
      limiting.every(({ releasableTo }) => releasableTo.includes(to)),
    ),
    partlyUnmarked: markings.some((marking) => marking === null || marking.partlyUnmarked),
  };
}
