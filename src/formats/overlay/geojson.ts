import { feature as topologyFeature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import { InputError, messageOf } from '../problem';
import { FeatureReader, isObject, type ToDegrees } from './features';

/** Gives the way to degrees from a coordinate system, or throws an InputError that refuses it. */
export type SystemByCode = (epsg: number) => ToDegrees;

/** RFC 8142 puts this before each text of a sequence. */
const RECORD_SEPARATOR = '\x1e';

/** One JSON text, or a sequence of them, one to a line. */
function parseTexts(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch (error) {
    try {
      const texts = text.split(text.includes(RECORD_SEPARATOR) ? RECORD_SEPARATOR : '\n');
      return texts.filter((part) => part.trim()).map((part) => JSON.parse(part));
    } catch {
      throw new InputError(`Its JSON is damaged or cut short (${messageOf(error)}). Export it again.`);
    }
  }
}

/** GeoJSON before RFC 7946 could name another system, and QGIS and GDAL still write it so. */
function statedSystem(root: unknown): number | null {
  const given =
    isObject(root) && isObject(root.crs) && isObject(root.crs.properties) ? root.crs.properties : {};
  const code = /EPSG.*?(\d{4,6})$/i.exec(String(given.name))?.[1] ?? given.code;
  return code ? Number(code) : null;
}

function withoutTopology(root: unknown): unknown {
  if (!isObject(root) || root.type !== 'Topology' || !isObject(root.objects)) return root;
  const topology = root as unknown as Topology;
  try {
    return Object.keys(topology.objects).map((name) => topologyFeature(topology, name));
  } catch {
    throw new InputError('It is damaged TopoJSON. Export it again.');
  }
}

export function readGeoJson(text: string, systemByCode: SystemByCode): FeatureReader {
  const roots = parseTexts(text);
  const epsg = statedSystem(roots[0]);
  const reader = new FeatureReader(epsg ? systemByCode(epsg) : undefined);
  reader.add(roots.map(withoutTopology));
  return reader;
}
