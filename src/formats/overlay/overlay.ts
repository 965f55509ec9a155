type Corner = [lon: number, lat: number];

export interface OverlayProperties {
  name?: string;
  /** As the file has it, which may be HTML. */
  description?: string;
  /** `#rrggbb`, where the file gives a colour. */
  stroke?: string;
  fill?: string;
}

export type SimpleGeometry = Exclude<GeoJSON.Geometry, GeoJSON.GeometryCollection>;
export type OverlayFeature = GeoJSON.Feature<SimpleGeometry, OverlayProperties>;

/** A picture that a KMZ lays on the ground. */
export interface GroundImage {
  bytes: Uint8Array<ArrayBuffer>;
  /** From the upper left clockwise. */
  corners: [Corner, Corner, Corner, Corner];
}

/** Coordinates are finite degrees on WGS 84. A line over 180° carries on past it. */
export interface Overlay {
  features: OverlayFeature[];
  images: GroundImage[];
  /** Sentences on what was left out or guessed. */
  warnings: string[];
}
