import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import type { ByteSource } from '../source/byte-source';
import { withSaneLayout } from '../tiff-layout';

const MASK_SUBFILE = 4;
const MOST_IMAGES = 64;

export interface TiffLevel {
  image: GeoTIFFImage;
  /** Zero where the image is clear. JPEG has no alpha, so GDAL writes one of these beside it. */
  mask?: GeoTIFFImage;
}

/** The full image, then its overviews from the largest down. The file is read in parts, on need. */
export async function openTiffLevels(source: ByteSource): Promise<TiffLevel[]> {
  const fetchSlice = async ({ offset, length }: { offset: number; length: number }) => {
    const { buffer } = (await source.read(offset, length)).slice();
    return { offset, length, data: buffer };
  };
  const tiff = await GeoTIFF.fromSource({
    fileSize: source.size,
    fetchSlice,
    fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
    close: async () => {},
  });
  const levels = [withSaneLayout(await tiff.getImage())];
  const masks: GeoTIFFImage[] = [];
  for (let index = 1; index < MOST_IMAGES; index++) {
    const image = await tiff
      .getImage(index)
      .then(withSaneLayout)
      .catch(() => null);
    if (!image) break;
    const isMask = (Number(image.getFileDirectory().getValue('NewSubfileType')) & MASK_SUBFILE) !== 0;
    const isAlike = image.getSamplesPerPixel() === levels[0]!.getSamplesPerPixel();
    if (isMask) masks.push(image);
    else if (isAlike && image.getWidth() < levels.at(-1)!.getWidth()) levels.push(image);
  }
  const sizeOf = (image: GeoTIFFImage) => `${image.getWidth()} ${image.getHeight()}`;
  return levels.map((image) => ({ image, mask: masks.find((mask) => sizeOf(mask) === sizeOf(image)) }));
}
