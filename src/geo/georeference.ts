import { unwrapNear } from './angles';
import type { PlanePoint } from './homography';
import { isPolar, ups, utm, utmZoneOf, WEB_MERCATOR, type MapProjection } from './map-projections';
import type { LonLat, Position } from './position';

/** Where a raster lies. */
export interface Placement {
  epsg: number;
  /** As in GDAL: x = t0 + t1·column + t2·row and y = t3 + t4·column + t5·row, from the outer corner. */
  transform: [number, number, number, number, number, number];
}

/** Columns and rows count from the raster's upper left corner, so the first pixel's centre is 0.5, 0.5. */
export interface Georeference {
  toPixel(position: Position): PlanePoint;
  /** A raster that lies across the antimeridian may give longitudes past ±180. */
  toLonLat(column: number, row: number): LonLat;
}

/** Names what `georeference` accepts, for a message that refuses something else. */
export const SUPPORTED_SYSTEMS = 'WGS 84 latitude and longitude, UTM, UPS or Web Mercator';

/** WGS 84, and the datums within about 2 m of it: NAD83, ETRS89 and GDA. */
const GEOGRAPHIC_CODES = [4326, 4979, 4269, 4617, 6318, 4258, 4283, 7844];
const WEB_MERCATOR_CODES = [3857, 3785, 900913];
const UTM_NORTH = 32600;
const UTM_SOUTH = 32700;
/** UPS is numbered as a 61st zone. */
const UPS_ZONE = 61;
/** A family's code is its base plus the zone. */
const UTM_FAMILIES = [
  { base: UTM_NORTH, zones: [1, UPS_ZONE], isSouth: false },
  { base: UTM_SOUTH, zones: [1, UPS_ZONE], isSouth: true },
  { base: 26900, zones: [1, 23], isSouth: false },
  { base: 6329, zones: [1, 19], isSouth: false },
  { base: 25800, zones: [28, 38], isSouth: false },
  { base: 28300, zones: [48, 58], isSouth: true },
  { base: 7800, zones: [46, 59], isSouth: true },
] as const;

function projectionFor(epsg: number, middleX: number): MapProjection | null {
  if (GEOGRAPHIC_CODES.includes(epsg)) {
    return { forward: ([lon, lat]) => [unwrapNear(lon, middleX), lat], inverse: (point) => point };
  }
  if (WEB_MERCATOR_CODES.includes(epsg)) return WEB_MERCATOR;
  const family = UTM_FAMILIES.find(({ base, zones }) => epsg >= base + zones[0] && epsg <= base + zones[1]);
  if (!family) return null;
  const zone = epsg - family.base;
  return zone === UPS_ZONE ? ups(family.isSouth) : utm(zone, family.isSouth);
}

/** Null if the coordinate system is not one of `SUPPORTED_SYSTEMS`. `width` is in pixels. */
export function georeference({ epsg, transform }: Placement, width: number): Georeference | null {
  const [left, xPerColumn, xPerRow, top, yPerColumn, yPerRow] = transform;
  const projection = projectionFor(epsg, left + (xPerColumn * width) / 2);
  if (!projection) return null;
  const determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
  return {
    toPixel(position) {
      const [x, y] = projection.forward(position);
      return [
        ((x - left) * yPerRow - (y - top) * xPerRow) / determinant,
        ((y - top) * xPerColumn - (x - left) * yPerColumn) / determinant,
      ];
    },
    toLonLat: (column, row) =>
      projection.inverse([
        left + xPerColumn * column + xPerRow * row,
        top + yPerColumn * column + yPerRow * row,
      ]),
  };
}

/** The UTM or UPS zone of a place, in which pixels are square on the ground. */
export function metricSystemAt([lon, lat]: Position): { epsg: number; projection: MapProjection } {
  const isSouth = lat < 0;
  const zone = isPolar(lat) ? UPS_ZONE : utmZoneOf(lon);
  return {
    epsg: (isSouth ? UTM_SOUTH : UTM_NORTH) + zone,
    projection: zone === UPS_ZONE ? ups(isSouth) : utm(zone, isSouth),
  };
}
