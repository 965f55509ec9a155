import type { Preamble } from './syntax';
import { readTimeStamp } from './time-stamp';

const USER_DATA_UNREGISTERED = 5;
const RECOVERY_POINT = 6;

/** Reads the supplemental enhancement information of H.264 and HEVC, from the byte after the NAL header. */
export function readSei(unit: Uint8Array, start: number, end: number, preamble: Preamble): void {
  for (let at = start; at + 2 < end;) {
    let type = 0;
    do type += unit[at]!;
    while (unit[at++] === 0xff && at < end);
    let size = 0;
    do size += unit[at]!;
    while (unit[at++] === 0xff && at < end);

    if (type === RECOVERY_POINT) preamble.hasRecoveryPoint = true;
    if (type === USER_DATA_UNREGISTERED && Number.isNaN(preamble.stamp)) {
      preamble.stamp = readTimeStamp(unit, at, Math.min(end, at + size));
    }
    at += size;
  }
}
