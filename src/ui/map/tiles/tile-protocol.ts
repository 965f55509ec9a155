import { addProtocol } from 'maplibre-gl';
import type { TileSet } from '../../../formats/tiles/tile-set';

const PROTOCOL = 'groundtrack-tiles';

const ids = new WeakMap<TileSet, number>();
const tileSets: WeakRef<TileSet>[] = [];

addProtocol(PROTOCOL, async ({ url }) => {
  const [id, zoom, x, y] = url.split('/').slice(-4).map(Number);
  const tiles = tileSets[id!]?.deref();
  const data = await tiles?.tile(zoom!, x!, y!);
  // MapLibre waits for ever for a picture tile that is given no data.
  return {
    data: data ?? (tiles?.vectorLayers ? new ArrayBuffer(0) : await createImageBitmap(new ImageData(1, 1))),
  };
});

/** The URL template by which MapLibre gets these tiles, with no request made. */
export function tileTemplateOf(tiles: TileSet): string {
  if (!ids.has(tiles)) ids.set(tiles, tileSets.push(new WeakRef(tiles)) - 1);
  return `${PROTOCOL}://tiles/${ids.get(tiles)}/{z}/{x}/{y}`;
}
