import type { Geometry } from 'geojson';
import { cutArea, cutLine, wrapPosition } from './antimeridian';
import { roundPosition, type Feature, type Heading, type Shape } from './feature';
import { isoTime } from './iso-time';

function geometryOf(shape: Shape): Geometry | null {
  if (shape.kind === 'point')
    return { type: 'Point', coordinates: roundPosition(wrapPosition(shape.position)) };
  const cut = shape.kind === 'line' ? cutLine : cutArea;
  const parts = cut(shape.positions).map((part) => part.map(roundPosition));
  const [first, second] = parts;
  if (!first) return null;
  if (shape.kind === 'line') {
    return second
      ? { type: 'MultiLineString', coordinates: parts }
      : { type: 'LineString', coordinates: first };
  }
  return second
    ? { type: 'MultiPolygon', coordinates: parts.map((ring) => [ring]) }
    : { type: 'Polygon', coordinates: [first] };
}

/**
 * An RFC 7946 feature collection, one feature to a line. Heights are above the ellipsoid. Most programs keep
 * only the features, so each that has no `marking` of its own repeats the heading's.
 */
export function* geoJsonText({ name, marking }: Heading, features: Iterable<Feature>): Generator<string> {
  yield `{"type":"FeatureCollection","name":${JSON.stringify(name)},"marking":${JSON.stringify(marking)},"features":[`;
  let separator = '\n';
  for (const feature of features) {
    const properties = {
      name: feature.name,
      time: isoTime(feature.time) ?? undefined,
      until: isoTime(feature.until) ?? undefined,
      marking,
      ...feature.properties,
    };
    yield separator + JSON.stringify({ type: 'Feature', properties, geometry: geometryOf(feature.shape) });
    separator = ',\n';
  }
  yield '\n]}\n';
}
