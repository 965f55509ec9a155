import { type OwnMap, useOwnMaps } from '../../store/map/own-maps';
import { LayerOrderContext } from '../map/map-context';
import type { LayerSlot } from '../slots';
import { FeatureDetails } from './feature-details';
import { OverlayLayer } from './overlay-layer';
import { OwnMapList } from './own-map-list';
import { TileLayer } from '../map/tiles/tile-layer';

/** Tiles lie just above the basemap, beneath draped video; overlays above it. */
const ORDERS = { tiles: 5, overlay: 30 };

const layerName = ({ id }: OwnMap) => `own map ${id}`;

function OwnMaps() {
  const shown = useOwnMaps().filter((map) => map.shown);
  const overlays = shown.filter(({ kind }) => kind === 'overlay').map(layerName);
  return (
    <>
      <OwnMapList />
      {shown.map((map, index) => (
        <LayerOrderContext key={map.id} value={ORDERS[map.kind] + index / shown.length}>
          {map.kind === 'tiles' ? (
            <TileLayer name={layerName(map)} tiles={map.tiles} />
          ) : (
            <OverlayLayer name={layerName(map)} overlay={map.overlay} />
          )}
        </LayerOrderContext>
      ))}
      {overlays.length > 0 && <FeatureDetails key={overlays.join()} names={overlays} />}
    </>
  );
}

export default {
  id: 'own-maps',
  label: 'Your map files',
  order: ORDERS.overlay,
  visibility: 'always',
  useAvailable: () => useOwnMaps((maps) => maps.length > 0),
  Component: OwnMaps,
} satisfies LayerSlot;
