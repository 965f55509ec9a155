import type { GeoTIFFImage } from 'geotiff';
import { InputError } from '../problem';
import type { RasterPlacement } from './elevation-grid';

const USER_DEFINED = 32767;
const PROJECTED_MODEL = 1;
const PIXEL_IS_POINT = 2;
const WGS_84 = 4326;
/** Projection codes 16001-16060 and 16101-16160 are the UTM zones, which WGS 84 numbers 16600 higher. */
const UTM_PROJECTIONS = { first: 16001, last: 16160, toWgs84: 16600 };

export function geoKey(image: GeoTIFFImage, name: keyof NonNullable<ReturnType<GeoTIFFImage['getGeoKeys']>>) {
  const value: unknown = image.getGeoKeys()?.[name];
  return typeof value === 'number' && value !== USER_DEFINED ? value : undefined;
}

/** 0 for a system that has no code. */
function epsgOf(image: GeoTIFFImage): number {
  const geographic = geoKey(image, 'GeographicTypeGeoKey') ?? WGS_84;
  const projected = geoKey(image, 'ProjectedCSTypeGeoKey');
  if (projected) return projected;
  if (geoKey(image, 'GTModelTypeGeoKey') !== PROJECTED_MODEL) return geographic;
  const projection = geoKey(image, 'ProjectionGeoKey') ?? 0;
  const isUtm = projection >= UTM_PROJECTIONS.first && projection <= UTM_PROJECTIONS.last;
  return isUtm && geographic === WGS_84 ? projection + UTM_PROJECTIONS.toWgs84 : 0;
}

async function statedTransform(image: GeoTIFFImage): Promise<RasterPlacement['transform'] | null> {
  const directory = image.getFileDirectory();
  const matrix = await directory.loadValue('ModelTransformation');
  if (matrix) return [matrix[3]!, matrix[0]!, matrix[1]!, matrix[7]!, matrix[4]!, matrix[5]!];
  const scale = await directory.loadValue('ModelPixelScale');
  const tie = await directory.loadValue('ModelTiepoint');
  if (!scale || !tie) return null;
  return [tie[3]! - tie[0]! * scale[0]!, scale[0]!, 0, tie[4]! + tie[1]! * scale[1]!, 0, -scale[1]!];
}

/** Takes the file's first image, since overviews carry no placement of their own. */
export async function readPlacement(image: GeoTIFFImage): Promise<RasterPlacement> {
  const transform = await statedTransform(image);
  const isUsable =
    transform?.every(Number.isFinite) && transform[1] * transform[5] !== transform[2] * transform[4];
  if (!transform || !isUsable || !image.getGeoKeys()) {
    throw new InputError(
      'This TIFF does not say where it lies. Save it as GeoTIFF with a coordinate system.',
    );
  }
  if (geoKey(image, 'GTRasterTypeGeoKey') === PIXEL_IS_POINT) {
    transform[0] -= (transform[1] + transform[2]) / 2;
    transform[3] -= (transform[4] + transform[5]) / 2;
  }
  return { epsg: epsgOf(image), transform };
}
