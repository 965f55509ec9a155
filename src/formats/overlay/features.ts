import type { OverlayFeature, OverlayProperties, SimpleGeometry } from './overlay';

/** Turns a position in the file's coordinate system into degrees. */
export type ToDegrees = (x: number, y: number) => [lon: number, lat: number];

type Json = Record<string, unknown>;

const DEEPEST_COLLECTION = 16;
const NAME_KEYS = [/^name$/i, /^(title|label)$/i, /name/i];
const DESCRIPTION_KEY = /^(description|desc|note|notes|comment|cmt)$/i;
/** What togeojson and simplestyle add, which says nothing about the place. */
const STYLE_KEY = /^(_|@|style|stroke|fill|marker-|icon|label-|visibility$|coordinateProperties$)/;
const MOST_LISTED_PROPERTIES = 12;

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function textOf(value: unknown): string | undefined {
  if (isObject(value)) return typeof value.value === 'string' ? value.value : undefined;
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).trim() || undefined
    : undefined;
}

function colorOf(value: unknown): string | undefined {
  const digits = /^#?([0-9a-f]{6}|[0-9a-f]{3})$/i.exec(textOf(value) ?? '')?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

function readProperties(given: unknown): OverlayProperties {
  const all = isObject(given) ? given : {};
  const texts = Object.entries(all)
    .map(([key, value]) => ({ key, text: textOf(value) }))
    .filter(({ key, text }) => text && !STYLE_KEY.test(key));
  const name = NAME_KEYS.flatMap((pattern) => texts.filter(({ key }) => pattern.test(key)))[0];
  const listed = texts.filter((entry) => entry !== name).slice(0, MOST_LISTED_PROPERTIES);
  const properties = {
    name: name?.text,
    description:
      texts.find(({ key }) => DESCRIPTION_KEY.test(key))?.text ??
      listed.map(({ key, text }) => `${key}: ${text}`).join('\n'),
    stroke: colorOf(all.stroke ?? all['marker-color'] ?? all['icon-color']),
    fill: colorOf(all.fill),
  };
  return Object.fromEntries(Object.entries(properties).filter(([, value]) => value));
}

/** Takes what should be GeoJSON features, and keeps every part that can be drawn. */
export class FeatureReader {
  readonly features: OverlayFeature[] = [];
  /** Positions and shapes that could not be used. */
  faults = 0;
  /** Of those, positions that are numbers but not degrees. */
  outOfRange = 0;

  constructor(private readonly toDegrees: ToDegrees = (x, y) => [x, y]) {}

  /** A collection, a feature, a bare geometry, or an array of any of them. */
  add(value: unknown, properties: OverlayProperties = {}, depth = 0): void {
    if (value === null || value === undefined) return;
    if (depth > DEEPEST_COLLECTION) return void this.faults++;
    if (Array.isArray(value)) return value.forEach((item) => this.add(item, properties, depth + 1));
    if (!isObject(value)) return void this.faults++;
    if ('geometry' in value) return this.add(value.geometry, readProperties(value.properties), depth + 1);
    const members = value.features ?? value.geometries;
    if (members) return this.add(members, properties, depth + 1);
    const geometry = this.geometry(String(value.type).toLowerCase(), value.coordinates);
    if (geometry) this.features.push({ type: 'Feature', geometry, properties });
  }

  private geometry(type: string, given: unknown): SimpleGeometry | null {
    const build = <T extends SimpleGeometry['type'], C>(name: T, coordinates: C | null) =>
      coordinates && { type: name, coordinates };
    const line = (value: unknown) => this.line(value, 2);
    const polygon = (value: unknown) => this.list(value, (ring) => this.ring(ring));
    switch (type) {
      case 'point':
        return build('Point', this.position(given));
      case 'multipoint':
        return build(
          'MultiPoint',
          this.list(given, (point) => this.position(point)),
        );
      case 'linestring':
        return build('LineString', line(given));
      case 'multilinestring':
        return build('MultiLineString', this.list(given, line));
      case 'polygon':
        return build('Polygon', polygon(given));
      case 'multipolygon':
        return build('MultiPolygon', this.list(given, polygon));
      default:
        return this.fault();
    }
  }

  private fault(): null {
    this.faults++;
    return null;
  }

  private list<T>(value: unknown, read: (item: unknown) => T | null): T[] | null {
    if (!Array.isArray(value)) return this.fault();
    const items = value.map(read).filter((item) => item !== null);
    return items.length > 0 ? items : null;
  }

  private position(value: unknown): GeoJSON.Position | null {
    const numberOf = (part: unknown) => (typeof part === 'number' ? part : Number(textOf(part) ?? NaN));
    const [x, y] = Array.isArray(value) ? [numberOf(value[0]), numberOf(value[1])] : [NaN, NaN];
    if (!Number.isFinite(x + y)) return this.fault();
    const [lon, lat] = this.toDegrees(x, y);
    if (Math.abs(lon) <= 360 && Math.abs(lat) <= 90) return [lon, lat];
    this.outOfRange++;
    return this.fault();
  }

  private line(value: unknown, fewest: number): GeoJSON.Position[] | null {
    const points = this.list(value, (point) => this.position(point));
    if (!points) return null;
    return points.length >= fewest ? unwrapLine(points) : this.fault();
  }

  private ring(value: unknown): GeoJSON.Position[] | null {
    const points = this.line(value, 3);
    return points && String(points[0]) !== String(points.at(-1)) ? [...points, points[0]!] : points;
  }
}

/** Carries a line on past 180° rather than back round the world. An edge from -180 to 180 means what it says. */
function unwrapLine(line: GeoJSON.Position[]): GeoJSON.Position[] {
  let shift = 0;
  return line.map(([lon, lat], i) => {
    const step = lon! - (line[i - 1]?.[0] ?? lon!);
    if (Math.abs(step) > 180 && Math.abs(step) !== 360) shift -= 360 * Math.round(step / 360);
    return [lon! + shift, lat!];
  });
}
