import { viewOf } from '../bytes';
import { InputError } from '../problem';
import { isTiff, isZip } from '../signatures';
import { withSaneLayout } from '../tiff-layout';
import { isDted, readDted } from './dted';
import type { ElevationGrid } from './elevation-grid';
import { holdsElevation, readGeoTiffElevation } from './geotiff-elevation';
import { isHgt, LARGEST_HGT_BYTES, readHgt } from './hgt';

export interface ElevationFile {
  name: string;
  size: number;
  /** The first few kilobytes or more. */
  head: Uint8Array;
  blob(): Promise<Blob>;
}

const ZIP_NAME_LENGTH_AT = 26;
const ZIP_NAME_AT = 30;
/** More than any DTED or SRTM tile, so that whatever follows one is not read. */
const LARGEST_TILE_BYTES = 2 * LARGEST_HGT_BYTES;

/** SRTM tiles are handed out zipped, one to an archive. */
function isZippedHgt(head: Uint8Array): boolean {
  if (head.length < ZIP_NAME_AT || !isZip(head)) return false;
  const nameLength = viewOf(head).getUint16(ZIP_NAME_LENGTH_AT, true);
  return /\.hgt$/i.test(new TextDecoder().decode(head.subarray(ZIP_NAME_AT, ZIP_NAME_AT + nameLength)));
}

async function readZippedHgt(bytes: Uint8Array): Promise<ElevationGrid> {
  const { unzipSync } = await import('fflate');
  let taken = 0;
  const [entry] = Object.entries(
    unzipSync(bytes, { filter: ({ originalSize }) => taken++ === 0 && originalSize <= LARGEST_HGT_BYTES }),
  );
  if (!entry) throw new InputError('The tile in this archive is larger than any SRTM tile.');
  return readHgt(...entry);
}

async function firstImage(file: ElevationFile) {
  const { fromArrayBuffer, fromBlob } = await import('geotiff');
  const blob = await file.blob();
  // Large files are read in parts, for which the library needs a browser.
  const tiff = await (blob.size > LARGEST_TILE_BYTES
    ? fromBlob(blob)
    : fromArrayBuffer(await blob.arrayBuffer()));
  return withSaneLayout(await tiff.getImage());
}

/** False for a GeoTIFF of imagery, and for one too damaged to tell. */
export async function isElevation(file: ElevationFile): Promise<boolean> {
  const { name, size, head } = file;
  if (!isTiff(head)) return isDted(head) || isZippedHgt(head) || isHgt(name, size, head);
  return firstImage(file)
    .then(holdsElevation)
    .catch(() => false);
}

async function readByKind(file: ElevationFile): Promise<ElevationGrid> {
  if (isTiff(file.head)) return readGeoTiffElevation(await firstImage(file));
  const bytes = new Uint8Array(await (await file.blob()).slice(0, LARGEST_TILE_BYTES).arrayBuffer());
  if (isDted(bytes)) return readDted(bytes);
  return isZippedHgt(bytes) ? readZippedHgt(bytes) : readHgt(file.name, bytes);
}

/** Reads DTED, SRTM or GeoTIFF. The message of what it throws follows the file's name. */
export async function readElevation(file: ElevationFile): Promise<ElevationGrid> {
  try {
    return await readByKind(file);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(
      'It is damaged, cut short or compressed in an unknown way. Copy or export it again.',
      { cause },
    );
  }
}
