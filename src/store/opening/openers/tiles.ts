import { openSource } from '../../../formats/source/open-source';
import { isTiff } from '../../../formats/signatures';
import type { TileSet } from '../../../formats/tiles/tile-set';
import { openImagery } from '../../../workers/imagery-client';
import type { Candidate, Opener } from '../opener';
import { openOwnMaps } from '../../map/own-maps';

const isPmTiles = (head: Uint8Array) => String.fromCharCode(...head.subarray(0, 7)) === 'PMTiles';

async function openTiles({ head, spec }: Candidate): Promise<TileSet> {
  if (isTiff(head)) return openImagery(spec);
  const { openPmTiles } = await import('../../../formats/tiles/pmtiles');
  return openPmTiles(await openSource(spec));
}

export default {
  // After terrain, which takes the GeoTIFFs that hold heights.
  order: 20,
  recognises: ({ head }) => isPmTiles(head) || isTiff(head),
  open: (candidates) =>
    openOwnMaps(candidates, async (file) => ({ kind: 'tiles', tiles: await openTiles(file) })),
} satisfies Opener;
