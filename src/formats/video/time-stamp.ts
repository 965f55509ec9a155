import { fromHex, hasBytesAt } from '../bytes';

const MICROSECOND_IDS = [
  new TextEncoder().encode('MISPmicrosectime'),
  fromHex('a8687dd4-d759-3758-a5ce-f0338b6545f1'),
];
const NANOSECOND_ID = fromHex('cf848278-ee23-306c-9265-e8fef22fb8b8');
const PAYLOAD_BYTES = 28;
/** After the 16-byte identifier and the status byte. */
const TIME_AT = 17;
/** As microseconds this is the year 4253, and as nanoseconds 1972: some encoders mislabel the unit. */
const HIGH_WORD_OF_NANOSECONDS = 2 ** 24;

/** The ST 0604 time stamp in this user data, in microseconds since 1970, or NaN if it is something else. */
export function readTimeStamp(bytes: Uint8Array, start: number, end: number): number {
  if (end - start < PAYLOAD_BYTES) return NaN;
  const inMicroseconds = MICROSECOND_IDS.some((id) => hasBytesAt(bytes, start, id));
  if (!inMicroseconds && !hasBytesAt(bytes, start, NANOSECOND_ID)) return NaN;
  const high = readWord(bytes, start + TIME_AT);
  const low = readWord(bytes, start + TIME_AT + 6);
  if (inMicroseconds && high < HIGH_WORD_OF_NANOSECONDS) return high * 2 ** 32 + low;
  return Number(((BigInt(high) << 32n) + BigInt(low)) / 1000n);
}

/** Four bytes with 0xFF in their middle, which keeps them from looking like a start code. */
function readWord(bytes: Uint8Array, at: number): number {
  return bytes[at]! * 2 ** 24 + ((bytes[at + 1]! << 16) | (bytes[at + 3]! << 8) | bytes[at + 4]!);
}
