// Wrappers that files of several kinds come in.
import { fromHex, hasBytesAt } from './bytes';

/** Classic TIFF and BigTIFF, in both byte orders. */
const TIFF = ['49492A00', '4D4D002A', '49492B00', '4D4D002B'].map(fromHex);
const ZIP = fromHex('504B0304');

export const isTiff = (head: Uint8Array) => TIFF.some((signature) => hasBytesAt(head, 0, signature));

export const isZip = (head: Uint8Array) => hasBytesAt(head, 0, ZIP);
