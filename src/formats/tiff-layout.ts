import type { GeoTIFFImage } from 'geotiff';
import { InputError } from './problem';

/** The whole earth at 30 m is 1.3 million pixels wide. */
const LONGEST_SIDE = 2_000_000;
const MOST_BANDS = 512;
const LARGEST_BLOCK_BYTES = 1024 ** 3;

/** The TIFF reader sets memory aside for whatever sizes a header states, so those are checked first. */
export function withSaneLayout(image: GeoTIFFImage): GeoTIFFImage {
  const [width, height, bands] = [image.getWidth(), image.getHeight(), image.getSamplesPerPixel()];
  const sides = [width, height, image.getTileWidth(), image.getTileHeight()];
  if (!sides.every((side) => side >= 1 && side <= LONGEST_SIDE) || !(bands >= 1 && bands <= MOST_BANDS)) {
    throw new InputError(
      `It is damaged: its header gives ${width} × ${height} pixels of ${bands} values, in blocks of ${sides[2]} × ${sides[3]}. Export it again.`,
    );
  }
  if (image.getTileWidth() * image.getTileHeight() * image.getBytesPerPixel() > LARGEST_BLOCK_BYTES) {
    throw new InputError('It is stored in blocks too large to read. Save it tiled, or as a COG.');
  }
  return image;
}
