import { fromHex, hasBytesAt } from '../bytes';

/** Classic TIFF and BigTIFF, in both byte orders. */
const SIGNATURES = ['49492A00', '4D4D002A', '49492B00', '4D4D002B'].map(fromHex);

export function isTiff(head: Uint8Array): boolean {
  return SIGNATURES.some((signature) => hasBytesAt(head, 0, signature));
}
