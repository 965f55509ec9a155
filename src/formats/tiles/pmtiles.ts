import { PMTiles, TileType } from 'pmtiles';
import * as v from 'valibot';
import { InputError } from '../problem';
import type { ByteSource } from '../source/byte-source';
import type { Bounds, TileSet } from './tile-set';

const PICTURE_TYPES = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];
const WHOLE_WORLD: Bounds = [-180, -85, 180, 85];

const NamesSchema = v.array(v.object({ id: v.string() }));
const MetadataSchema = v.object({
  attribution: v.fallback(v.optional(v.string()), undefined),
  vector_layers: v.fallback(NamesSchema, []),
});

async function readArchive(source: ByteSource): Promise<TileSet> {
  const archive = new PMTiles({
    getKey: () => source.name,
    getBytes: async (offset, length) => ({ data: (await source.read(offset, length)).slice().buffer }),
  });
  const header = await archive.getHeader();
  if (header.tileDataOffset + (header.tileDataLength ?? 0) > source.size) {
    throw new InputError('It is cut short. Copy or download it again.');
  }
  const metadata = v.parse(MetadataSchema, header.jsonMetadataLength > 0 ? await archive.getMetadata() : {});
  const vectorLayers = header.tileType === TileType.Mvt ? metadata.vector_layers.map(({ id }) => id) : null;
  if (vectorLayers?.length === 0) {
    throw new InputError(
      'Its metadata lists no vector_layers, so its tiles cannot be drawn. Make it again with them.',
    );
  }
  if (!vectorLayers && !PICTURE_TYPES.includes(header.tileType)) {
    throw new InputError(
      'Its tiles are of an unknown kind. Make it with PNG, JPEG, WebP, AVIF or MVT tiles.',
    );
  }
  const { minLon, minLat, maxLon, maxLat, minZoom, maxZoom } = header;
  return {
    bounds: minLat < maxLat ? [minLon, minLat, maxLon < minLon ? maxLon + 360 : maxLon, maxLat] : WHOLE_WORLD,
    minZoom,
    maxZoom,
    attribution: metadata.attribution,
    vectorLayers,
    tile: async (zoom, x, y) => (await archive.getZxy(zoom, x, y))?.data ?? null,
  };
}

/** The message of the InputError that it throws follows the file's name. */
export async function openPmTiles(source: ByteSource): Promise<TileSet> {
  try {
    return await readArchive(source);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError('It is damaged, or is not PMTiles version 3 with gzip or no compression.', {
      cause,
    });
  }
}
