import type { GeoTIFFImage } from 'geotiff';
import { LIMITS } from '../limits';
import { InputError } from '../problem';
import { isEarthlyHeight, type ElevationGrid, type RasterPlacement } from './elevation-grid';
import { geoKey, readPlacement } from './geotiff-placement';

const UNSIGNED = 1;
const ELLIPSOID_HEIGHT_CODES = [4979, 5030];
const FOOT_UNIT_CODES = [9002, 9003];
/** NAVD88 in feet and in US survey feet. */
const FOOT_HEIGHT_CODES = [8228, 6360];
const FOOT = 0.3048;
const METRES_IN_A_DEGREE = 111_000;
/** Past this a grid is thinned, which keeps it to 128 MB. */
const MOST_POSTS_KEPT = 32_000_000;
const POSTS_PER_READ = 2_000_000;

/** Whether the middle of the raster would be ground with slopes under 45°, which a photograph never is. */
async function isSmoothAsGround(image: GeoTIFFImage): Promise<boolean> {
  const { transform } = await readPlacement(image);
  const step = Math.hypot(transform[1], transform[4]);
  const spacing = geoKey(image, 'GTModelTypeGeoKey') === 1 ? step : step * METRES_IN_A_DEGREE;
  const row = Math.floor(image.getHeight() / 2);
  const values = await image.readRasters({ window: [0, row, image.getWidth(), row + 1], interleave: true });
  const noData = image.getGDALNoData();
  const heights = [...values].filter((value) => value !== noData);
  const climb = heights.reduce((sum, value, i) => sum + Math.abs(value - (heights[i - 1] ?? value)), 0);
  return heights.every(isEarthlyHeight) && climb < spacing * heights.length;
}

/** Elevation is one band of floats or signed integers. Unsigned 16 bits may also be a grey photograph. */
export async function holdsElevation(image: GeoTIFFImage): Promise<boolean> {
  if (image.getSamplesPerPixel() !== 1 || image.getBitsPerSample() < 16) return false;
  if (image.getSampleFormat() !== UNSIGNED || geoKey(image, 'VerticalCSTypeGeoKey')) return true;
  return isSmoothAsGround(image);
}

/** From a stored number to metres, or to NaN for a void. */
async function heightDecoder(image: GeoTIFFImage): Promise<(stored: number) => number> {
  const band = await image.getGDALMetadata(0);
  const isInFeet =
    FOOT_UNIT_CODES.includes(geoKey(image, 'VerticalUnitsGeoKey') ?? 0) ||
    FOOT_HEIGHT_CODES.includes(geoKey(image, 'VerticalCSTypeGeoKey') ?? 0) ||
    /\b(ft|foot|feet)\b/i.test(String(band?.UNITTYPE));
  const unit = isInFeet ? FOOT : 1;
  const scale = Number(band?.SCALE ?? 1) * unit;
  const offset = Number(band?.OFFSET ?? 0) * unit;
  const noData = Math.fround(image.getGDALNoData() ?? NaN);
  return (stored) => {
    const metres = stored * scale + offset;
    return Math.fround(stored) !== noData && isEarthlyHeight(metres) ? metres : NaN;
  };
}

/** The placement of every `stride`th post, starting with the first. */
function thin({ epsg, transform: [x, a, b, y, c, d] }: RasterPlacement, stride: number): RasterPlacement {
  const shift = (1 - stride) / 2;
  return {
    epsg,
    transform: [x + (a + b) * shift, a * stride, b * stride, y + (c + d) * shift, c * stride, d * stride],
  };
}

export async function readGeoTiffElevation(
  image: GeoTIFFImage,
  mostPosts = MOST_POSTS_KEPT,
): Promise<ElevationGrid> {
  const placement = await readPlacement(image);
  const [fullWidth, fullHeight] = [image.getWidth(), image.getHeight()];
  const stride = Math.ceil(Math.sqrt((fullWidth * fullHeight) / mostPosts));
  const [width, height] = [Math.ceil(fullWidth / stride), Math.ceil(fullHeight / stride)];
  if (fullWidth * fullHeight > LIMITS.terrainPosts || !(width >= 2 && height >= 2)) {
    throw new InputError(
      `It has ${fullWidth} × ${fullHeight} posts; elevation needs from 2 × 2 to ${LIMITS.terrainPosts / 1e6} million. Crop it to the flight.`,
    );
  }

  const decode = await heightDecoder(image);
  const heights = new Float32Array(width * height);
  const blockRows = image.getTileHeight();
  const rowsPerRead = blockRows * Math.ceil(POSTS_PER_READ / fullWidth / blockRows);
  for (let top = 0; top < fullHeight; top += rowsPerRead) {
    const bottom = Math.min(fullHeight, top + rowsPerRead);
    const stored = await image.readRasters({ window: [0, top, fullWidth, bottom], interleave: true });
    for (let row = Math.ceil(top / stride); row * stride < bottom; row++) {
      const from = (row * stride - top) * fullWidth;
      for (let x = 0; x < width; x++) heights[row * width + x] = decode(stored[from + x * stride]!);
    }
  }

  const isEllipsoid = [geoKey(image, 'VerticalCSTypeGeoKey'), placement.epsg].some((code) =>
    ELLIPSOID_HEIGHT_CODES.includes(code ?? 0),
  );
  return {
    width,
    height,
    heights,
    datum: isEllipsoid ? 'ellipsoid' : 'sea-level',
    placement: thin(placement, stride),
    warnings:
      stride > 1 ? [`It is large, so one post in ${stride} is used each way. Crop it to use them all.`] : [],
  };
}
