/** Degrees on WGS 84, longitude first and from -180 to 180. */
export type LonLat = [lon: number, lat: number];

/** With metres above the WGS 84 ellipsoid. */
export type LonLatHeight = [lon: number, lat: number, height: number];

export type Position = LonLat | LonLatHeight;
