import type {
  ExpressionSpecification,
  GeoJSONSource,
  LayerSpecification,
  MapLibreMap,
  SourceSpecification,
  StyleSpecification,
} from 'maplibre-gl';

type WithoutIds<Layer> = Layer extends unknown ? Omit<Layer, 'id' | 'source'> : never;

/** A MapLibre layer. Its id and source are filled in. */
export type LayerStyle = WithoutIds<LayerSpecification>;

export interface StyleEntry {
  order: number;
  source: SourceSpecification;
  layers: LayerStyle[];
}

export const BLANK_STYLE: StyleSpecification = {
  version: 8,
  sources: {},
  layers: [],
  transition: { duration: 0 },
};

export const PICTURE_STYLE: LayerStyle = { type: 'raster', paint: { 'raster-fade-duration': 0 } };

/** A filter for a layer. It lets the Multi kind through too. */
export function onlyGeometry(type: 'Point' | 'LineString' | 'Polygon'): ExpressionSpecification {
  return ['in', type, ['geometry-type']];
}

/** Keeps our ids apart from those of a style from elsewhere. */
export const sourceId = (name: string) => `groundtrack:${name}`;
const layerId = (name: string, index: number) => `${sourceId(name)}:${index}`;

/** Our own MapLibre sources and layers, kept in order above the basemap's style and put back when that changes. */
export class StyleStack {
  private readonly entries = new Map<string, StyleEntry>();
  private ready = false;
  private removed = false;

  constructor(private readonly map: MapLibreMap) {
    map.on('style.load', () => {
      this.ready = true;
      for (const [name, entry] of this.entries) if (!map.getSource(sourceId(name))) this.attach(name, entry);
    });
    map.on('remove', () => (this.removed = true));
    map.on('webglcontextlost', () => (this.ready = false));
  }

  setBaseStyle(style: StyleSpecification): void {
    if (this.removed) return;
    this.ready = false;
    this.map.setStyle(style, { diff: false });
  }

  /** Does only the work that the difference from the last entry of that name calls for. */
  set(name: string, entry: StyleEntry | null): void {
    const old = this.entries.get(name);
    if (entry) this.entries.set(name, entry);
    else this.entries.delete(name);
    if (!this.ready || this.removed) return;
    if (old && entry && this.updateSource(name, old.source, entry.source)) {
      if (old.order === entry.order && JSON.stringify(old.layers) === JSON.stringify(entry.layers)) return;
      this.removeLayers(name, old);
      this.addLayers(name, entry);
      return;
    }
    if (old) {
      this.removeLayers(name, old);
      this.map.removeSource(sourceId(name));
    }
    if (entry) this.attach(name, entry);
  }

  /** False if the source has to be replaced. */
  private updateSource(name: string, old: SourceSpecification, next: SourceSpecification): boolean {
    if (old.type !== 'geojson' || next.type !== 'geojson')
      return JSON.stringify(old) === JSON.stringify(next);
    if (old.data !== next.data) void this.map.getSource<GeoJSONSource>(sourceId(name))?.setData(next.data);
    return true;
  }

  private attach(name: string, entry: StyleEntry): void {
    this.map.addSource(sourceId(name), entry.source);
    this.addLayers(name, entry);
  }

  private addLayers(name: string, { order, layers }: StyleEntry): void {
    const above = [...this.entries]
      .filter(([, other]) => other.order > order)
      .sort(([, a], [, b]) => a.order - b.order)
      .map(([other]) => layerId(other, 0))
      .find((id) => this.map.getLayer(id));
    layers.forEach((layer, index) => {
      const source = layer.type === 'background' ? {} : { source: sourceId(name) };
      this.map.addLayer({ ...layer, ...source, id: layerId(name, index) } as LayerSpecification, above);
    });
  }

  private removeLayers(name: string, { layers }: StyleEntry): void {
    const ids = layers.map((_, index) => layerId(name, index));
    for (const id of ids) if (this.map.getLayer(id)) this.map.removeLayer(id);
  }
}
