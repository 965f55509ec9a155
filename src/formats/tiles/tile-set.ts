/** Degrees. East passes 180 where the tiles lie across it. */
export type Bounds = [west: number, south: number, east: number, north: number];

/** Web Mercator tiles that come from a file. */
export interface TileSet {
  bounds: Bounds;
  minZoom: number;
  maxZoom: number;
  attribution?: string;
  /** The layers of vector tiles; null for pictures. */
  vectorLayers: string[] | null;
  /** Null where there is none. */
  tile(zoom: number, x: number, y: number): Promise<ArrayBuffer | ImageBitmap | null>;
  close?(): void;
}
