/** The 16-bit sum of ST 0601 and ST 0903: big-endian words, of which an odd last byte is a high byte. */
export function sum16(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let high = 0;
  let low = 0;
  let i = start;
  for (; i + 3 < end; i += 4) {
    high = (high + bytes[i]! + bytes[i + 2]!) | 0;
    low = (low + bytes[i + 1]! + bytes[i + 3]!) | 0;
  }
  if (i < end) high += bytes[i]!;
  if (i + 1 < end) low += bytes[i + 1]!;
  if (i + 2 < end) high += bytes[i + 2]!;
  return ((high << 8) + low) & 0xffff;
}

const CRC16_POLYNOMIAL = 0x1021;
const CRC16_START = 0x1d0f;

/** The CRC of ST 1002, and the one that MISB prints beside each key. */
export function crc16(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let crc = CRC16_START;
  for (let i = start; i < end; i++) {
    crc ^= bytes[i]! << 8;
    for (let bit = 0; bit < 8; bit++)
      crc = (crc & 0x8000 ? (crc << 1) ^ CRC16_POLYNOMIAL : crc << 1) & 0xffff;
  }
  return crc;
}
