import { readUint } from '../bytes';
import { InputError } from '../problem';
import { isEarthlyHeight, placePosts, type ElevationGrid } from './elevation-grid';

/** MIL-PRF-89020B: a user header label, two more records of text, then one record for each meridian. */
const LABEL_BYTES = 80;
const HEADER_BYTES = LABEL_BYTES + 648 + 2700;
const RECORD_SENTINEL = 0xaa;
const RECORD_HEAD_BYTES = 8;
const CHECKSUM_BYTES = 4;
const TENTHS_OF_SECONDS = 36_000;
const MOST_POSTS = 3601;

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** Files copied from tape have up to two other labels first. */
function userHeaderAt(bytes: Uint8Array): number | undefined {
  return [0, LABEL_BYTES, 2 * LABEL_BYTES].find((start) => textAt(bytes, start, 4) === 'UHL1');
}

export function isDted(head: Uint8Array): boolean {
  return userHeaderAt(head) !== undefined;
}

/** `DDDMMSSH`. */
function parseAngle(text: string): number {
  const match = /^(\d{3})(\d\d)(\d\d)([NSEW])$/.exec(text);
  if (!match) return NaN;
  const degrees = Number(match[1]) + Number(match[2]) / 60 + Number(match[3]) / 3600;
  return 'SW'.includes(match[4]!) ? -degrees : degrees;
}

function readHeader(bytes: Uint8Array) {
  const start = userHeaderAt(bytes) ?? 0;
  const field = (offset: number, length: number) => textAt(bytes, start + offset, length);
  const header = {
    west: parseAngle(field(4, 8)),
    south: parseAngle(field(12, 8)),
    lonStep: Number(field(20, 4)) / TENTHS_OF_SECONDS,
    latStep: Number(field(24, 4)) / TENTHS_OF_SECONDS,
    width: Number(field(47, 4)),
    height: Number(field(51, 4)),
    dataStart: start + HEADER_BYTES,
  };
  const isCount = (posts: number) => Number.isInteger(posts) && posts >= 2 && posts <= MOST_POSTS;
  const isPlaced = Math.abs(header.west) <= 180 && Math.abs(header.south) <= 90;
  if (
    !isPlaced ||
    !(header.lonStep > 0 && header.latStep > 0) ||
    !isCount(header.width) ||
    !isCount(header.height)
  ) {
    throw new InputError(
      'Its DTED header is damaged: it gives no usable origin, spacing or size. Copy the file again.',
    );
  }
  return header;
}

function isRecordSound(record: Uint8Array): boolean {
  const end = record.length - CHECKSUM_BYTES;
  let sum = 0;
  for (let i = 0; i < end; i++) sum += record[i]!;
  return record[0] === RECORD_SENTINEL && sum === readUint(record, end, CHECKSUM_BYTES);
}

/** Sign and magnitude, with all ones for a void. Some writers wrongly use two's complement. */
function decodeHeight(word: number): number {
  if (word === 0xffff) return NaN;
  const metres = word < 0x8000 ? word : word < 0xc000 ? 0x8000 - word : word - 0x10000;
  return isEarthlyHeight(metres) ? metres : NaN;
}

export function readDted(bytes: Uint8Array): ElevationGrid {
  const { west, south, lonStep, latStep, width, height, dataStart } = readHeader(bytes);
  const recordBytes = RECORD_HEAD_BYTES + 2 * height + CHECKSUM_BYTES;
  const present = Math.max(0, Math.min(width, Math.floor((bytes.length - dataStart) / recordBytes)));
  const heights = new Float32Array(width * height).fill(NaN);
  let damaged = 0;

  for (let column = 0; column < present; column++) {
    const record = bytes.subarray(dataStart + column * recordBytes, dataStart + (column + 1) * recordBytes);
    if (!isRecordSound(record)) {
      damaged++;
      continue;
    }
    for (let row = height - 1, at = RECORD_HEAD_BYTES; row >= 0; row--, at += 2) {
      heights[row * width + column] = decodeHeight((record[at]! << 8) | record[at + 1]!);
    }
  }

  const warnings = [];
  if (present < width)
    warnings.push(`It is cut short after ${present} of ${width} columns; the rest are voids.`);
  if (damaged > 0)
    warnings.push(`The checksum fails in ${damaged} of ${width} columns, which are left as voids.`);
  const placement = placePosts(west, south + (height - 1) * latStep, lonStep, latStep);
  return { width, height, heights, datum: 'sea-level', placement, warnings };
}
