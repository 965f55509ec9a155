import { wrap180 } from './angles';
import { looksLikeMgrs, parseMgrs } from './mgrs';
import type { LonLat } from './position';

export type ParsedPlace = { position: LonLat } | { error: string };

type Axis = 'latitude' | 'longitude';
interface Angle {
  degrees: number;
  /** Known from a hemisphere or a label. */
  axis: Axis | undefined;
}

const LONGEST_TEXT = 200;
const NOT_A_PLACE = 'Not a position. Try 39.7405, -105.0198 or 39°44′26″N 105°01′11″W or 13S DD 98302 98953.';

/** Applied in turn to upper-case text. They leave numbers, signs, ° ' ", hemispheres, labels and commas. */
const SPELLINGS: [RegExp, string][] = [
  [/[\u200b-\u200f\u202a-\u202e\ufeff]/g, ''],
  [/^\s*GEO:|^\s*@|\(?WGS[ -]?84\)?/g, ''],
  [/[−–—‐‑]/g, '-'],
  [/[″“”]|['′’‘´`]{2}|SEC(?:OND)?S?/g, '"'],
  [/[′’‘´`]|MIN(?:UTE)?S?/g, "'"],
  [/[º˚⁰*]|DEG(?:REE)?S?/g, '°'],
  [/(\d)\s*D\s*([\d.]+)\s*M\s*([\d.,]*\d)\s*S/g, `$1°$2'$3"`],
  [/(\d)\s*D(?![A-Z])/g, '$1°'],
  [/(\d)\s*M(?![A-Z])/g, "$1'"],
  [/NORTH|SOUTH|EAST|WEST/g, ' $& '],
  [/ (N)ORTH | (S)OUTH | (E)AST | (W)EST /g, '$1$2$3$4'],
  [/"?LAT(?:ITUDE)?\.?"?\s*[:=]?/g, ' Y '],
  [/"?(?:LON(?:G(?:ITUDE)?)?|LNG)\.?"?\s*[:=]?/g, ' X '],
  [/(\d)(["'°])\.(\d+)/g, '$1.$3$2'],
  [/[()[\]{}:_]/g, ' '],
  [/[;/|]/g, ' , '],
];
const TOKEN = /[+-]?\s*(?:\d+\.?\d*|\.\d+)\s*[°'"]?|\S/g;

const isNumber = (token: string) => /\d/.test(token);
const isHemisphere = (token: string) => /^[NSEW]$/.test(token);
const isLabel = (token: string) => token === 'X' || token === 'Y';

function tokenize(typed: string): string[] {
  let text = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), typed.toUpperCase());
  // A comma between digits is a decimal mark, unless there are points or it alone parts the two angles.
  if (!text.includes('.') && (text.match(/\d,\d/g) ?? []).length >= 2)
    text = text.replace(/(\d),(\d)/g, '$1.$2');
  // With hemispheres there are no signs, so a dash parts degrees, minutes and seconds.
  if (/[NSEW]/.test(text)) text = text.replace(/(\d)-(?=\d)/g, '$1 ');
  return (text.match(TOKEN) ?? []).map((token) => token.replace(/\s/g, ''));
}

/** The index at which the second angle starts; -1 if that is not clear. */
function secondAngleAt(tokens: string[]): number {
  const indexesOf = (test: (token: string) => boolean) =>
    tokens.flatMap((token, i) => (test(token) ? [i] : []));
  const numbers = indexesOf(isNumber);
  const [firstNumber = 0] = numbers;
  const labels = indexesOf(isLabel);
  const hemispheres = indexesOf(isHemisphere);
  if (labels.length === 2) return labels[1]!;
  if (hemispheres.length === 2) return hemispheres[0]! < firstNumber ? hemispheres[1]! : hemispheres[0]! + 1;
  const marked = indexesOf((token) => token === ',' || /^[+-]|°$/.test(token)).find((i) => i > firstNumber);
  return marked ?? numbers[numbers.length / 2] ?? -1;
}

/** `394425.7` and `10501.19` are degrees, minutes and seconds run together, as in aviation and NMEA. */
function unpack(number: string, axis: Axis | undefined): string[] {
  const degreeDigits = axis === 'latitude' ? '{2}' : '{2,3}?';
  const match = axis && new RegExp(`^(\\d${degreeDigits})(\\d\\d)?(\\d\\d(?:\\.\\d*)?)$`).exec(number);
  return match ? match.slice(1).filter(Boolean) : [number];
}

function parseAngle(tokens: string[]): Angle | null {
  const letters = tokens.filter((token) => !isNumber(token) && token !== ',');
  const hemispheres = letters.filter(isHemisphere);
  if (hemispheres.length > 1 || !letters.every((token) => isHemisphere(token) || isLabel(token))) return null;
  const letter = hemispheres[0] ?? letters[0];
  const axis = letter === undefined ? undefined : 'NSY'.includes(letter) ? 'latitude' : 'longitude';

  const numbers = tokens.filter(isNumber);
  const parts = numbers.length === 1 && hemispheres.length === 1 ? unpack(numbers[0]!, axis) : numbers;
  const isWellFormed = (part: string, i: number) =>
    (i === parts.length - 1 || !part.includes('.')) &&
    (i === 0 || (/^[\d.]/.test(part) && parseFloat(part) < 60));
  if (parts.length === 0 || parts.length > 3 || !parts.every(isWellFormed)) return null;

  const divisor = (part: string, i: number) => (part.endsWith('"') ? 3600 : 60 ** i);
  const size = parts.reduce((sum, part, i) => sum + Math.abs(parseFloat(part)) / divisor(part, i), 0);
  const hasMinus = parts[0]!.startsWith('-');
  if (hasMinus && (letter === 'N' || letter === 'E')) return null;
  return { degrees: hasMinus || letter === 'S' || letter === 'W' ? -size : size, axis };
}

/** Two decimal angles may be followed by a height, which is of no use here. */
function withoutHeight(tokens: string[]): string[] {
  const numbers = tokens.filter(isNumber);
  const hasHeight = numbers.length === 3 && numbers[0]!.includes('.') && numbers[1]!.includes('.');
  return hasHeight ? tokens.slice(0, tokens.findLastIndex(isNumber)) : tokens;
}

function parseAngles(text: string): ParsedPlace {
  const tokens = withoutHeight(tokenize(text));
  const split = secondAngleAt(tokens);
  const first = parseAngle(tokens.slice(0, split));
  const second = parseAngle(tokens.slice(split));
  if (split < 0 || !first || !second) return { error: NOT_A_PLACE };
  if (first.axis && first.axis === second.axis) return { error: `Both parts are a ${first.axis}.` };

  const isUnlabelled = !first.axis && !second.axis;
  const isLongitudeFirst =
    first.axis === 'longitude' ||
    second.axis === 'latitude' ||
    (isUnlabelled && Math.abs(first.degrees) > 90);
  const [lon, lat] = isLongitudeFirst ? [first.degrees, second.degrees] : [second.degrees, first.degrees];
  if (Math.abs(lat) > 90) return { error: 'A latitude runs from 90° S to 90° N.' };
  if (lon < -180 || lon > 360) return { error: 'A longitude runs from 180° W to 180° E.' };
  return { position: [wrap180(lon), lat] };
}

/**
 * Reads decimal degrees, degrees with minutes or seconds, or MGRS. Latitude comes first, unless hemispheres,
 * labels or a first angle past 90° say otherwise.
 */
export function parsePlace(typed: string): ParsedPlace {
  const text = typed.trim().replace(/^MGRS\s*:?/i, '');
  if (text.length > LONGEST_TEXT) return { error: NOT_A_PLACE };
  if (!looksLikeMgrs(text)) return parseAngles(text);
  const position = parseMgrs(text);
  if (position) return { position };
  return { error: 'No such MGRS square. Check the letters, and give as many digits north as east.' };
}
