import type { TileSet } from '../../../formats/tiles/tile-set';
import { Credit } from '../basemap/credit';
import { useMapColors } from '../../drawing/colors';
import { PICTURE_STYLE } from '../layers/style-stack';
import { useSourceLayer } from '../layers/use-style-layer';
import { tileTemplateOf } from './tile-protocol';
import { vectorStyle } from './vector-style';

export function TileLayer({ name, tiles }: { name: string; tiles: TileSet }) {
  const colors = useMapColors();
  const { bounds, vectorLayers } = tiles;
  const source = {
    tiles: [tileTemplateOf(tiles)],
    minzoom: tiles.minZoom,
    maxzoom: tiles.maxZoom,
    // MapLibre's bounds cannot lie across 180°.
    ...(bounds[0] >= -180 && bounds[2] <= 180 && { bounds }),
  };
  useSourceLayer(
    name,
    vectorLayers ? { type: 'vector', ...source } : { type: 'raster', tileSize: 256, ...source },
    vectorLayers ? vectorStyle(vectorLayers, colors) : [PICTURE_STYLE],
  );
  return <Credit html={tiles.attribution} />;
}
