import { CLASSIFICATIONS } from '../formats/misb/tables/st0102';
import type { Mark } from '../formats/session/mark';
import { highestMarking, type Marking, markingOf, markingText } from './marking';

const RELEASE = /^REL TO /;
const PARTLY = /\s*\(PARTLY UNMARKED\)$/;

/** The reverse of `markingText`. */
function readBanner(text: string): Marking | null {
  const banner = text.trim().toUpperCase();
  if (banner === '' || banner === markingText(null)) return null;
  const [classification = '', ...rest] = banner.replace(PARTLY, '').split(/\s*\/\/\s*/);
  const code = Object.entries(CLASSIFICATIONS).find(([, name]) => name === classification)?.[0];
  return markingOf(code ? Number(code) : classification, {
    controls: rest.filter((part) => !RELEASE.test(part)),
    releasableTo: rest
      .filter((part) => RELEASE.test(part))
      .flatMap((part) => part.replace(RELEASE, '').split(/,\s*/)),
    partlyUnmarked: PARTLY.test(banner),
  });
}

/** The highest marking under which any of these marks was made; null if none has one. */
export function markingOfMarks(marks: readonly Pick<Mark, 'marking'>[]): Marking | null {
  const banners = new Set(marks.map(({ marking }) => marking ?? ''));
  return highestMarking([...banners].flatMap((banner) => readBanner(banner) ?? []));
}

/** The banner of something that holds these marks, and data with these markings. */
export function bannerWithMarks(markings: readonly (Marking | null)[], marks: readonly Mark[]): string {
  const ofMarks = markingOfMarks(marks);
  return markingText(highestMarking(ofMarks ? [...markings, ofMarks] : markings));
}
