import { area, centerOfMass, featureCollection, multiLineString, multiPolygon, polygon } from '@turf/turf';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

export type WorldAtlas = Topology<{
  countries: GeometryCollection<{ name: string }>;
  land: GeometryCollection;
}>;

type Ring = GeoJSON.Position[];

/** The atlas is drawn on a sphere. On a plane, a line over 180° has to carry on past it. */
function unwrap(line: Ring): Ring {
  let previous = line[0]![0]!;
  return line.map(([lon, lat]) => [(previous = lon! - 360 * Math.round((lon! - previous) / 360)), lat!]);
}

/** A ring that goes right round the world is Antarctica's coast, which has to be closed by way of the pole. */
function flatRing(ring: Ring): Ring {
  const flat = unwrap(ring);
  const [first, last] = [flat[0]!, flat.at(-1)!];
  return Math.abs(first[0]! - last[0]!) < 180 ? flat : [...flat, [last[0]!, -90], [first[0]!, -90], first];
}

function polygonsOf(geometry: GeoJSON.Geometry): Ring[][] {
  if (geometry.type === 'Polygon') return [geometry.coordinates];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
}

/** At the middle of the country's largest part. */
function countryLabel({ geometry, properties }: GeoJSON.Feature): GeoJSON.Feature {
  const parts = polygonsOf(geometry).map(([outer]) => polygon([flatRing(outer!)]));
  const areas = parts.map((part) => area(part));
  const largest = Math.max(...areas);
  return centerOfMass(parts[areas.indexOf(largest)]!, { properties: { ...properties, area: largest } });
}

/** Land as polygons, borders as lines and the names of countries as points. */
export function worldFeatures(atlas: WorldAtlas): GeoJSON.FeatureCollection {
  const countries = feature(atlas, atlas.objects.countries).features;
  const land = countries.flatMap(({ geometry }) => polygonsOf(geometry));
  const borders = mesh(atlas, atlas.objects.countries, (a, b) => a !== b);
  return featureCollection<GeoJSON.Geometry>([
    ...land.map((rings) =>
      multiPolygon([rings.map(flatRing).filter((ring) => ring.some(([, lat]) => lat! > -89))]),
    ),
    multiLineString(borders.coordinates.map(unwrap)),
    ...countries.map(countryLabel),
  ]);
}
