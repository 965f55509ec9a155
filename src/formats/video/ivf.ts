import { viewOf } from '../bytes';

const FILE_HEADER_BYTES = 32;
const FRAME_HEADER_BYTES = 12;

/**
 * IVF is the least container that FFmpeg reads with no probing: each picture has a length and a number.
 * The codec is left unnamed, for the command line to give.
 */
export function writeIvf(pictures: readonly { bytes: Uint8Array; index: number }[]): Uint8Array<ArrayBuffer> {
  const size = pictures.reduce(
    (sum, { bytes }) => sum + FRAME_HEADER_BYTES + bytes.length,
    FILE_HEADER_BYTES,
  );
  const file = new Uint8Array(size);
  const view = viewOf(file);
  file.set(new TextEncoder().encode('DKIF'));
  const [headerLengthAt, rateAt, scaleAt, countAt] = [6, 16, 20, 24];
  view.setUint16(headerLengthAt, FILE_HEADER_BYTES, true);
  view.setUint32(rateAt, 30, true);
  view.setUint32(scaleAt, 1, true);
  view.setUint32(countAt, pictures.length, true);
  let at = FILE_HEADER_BYTES;
  for (const { bytes, index } of pictures) {
    view.setUint32(at, bytes.length, true);
    view.setUint32(at + 4, index, true);
    file.set(bytes, at + FRAME_HEADER_BYTES);
    at += FRAME_HEADER_BYTES + bytes.length;
  }
  return file;
}
