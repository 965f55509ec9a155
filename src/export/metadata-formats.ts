import type { Mark } from '../formats/session/mark';
import { loadGeoid } from '../geo/geoid';
import type { Position } from '../geo/position';
import type { Mission } from '../mission/mission';
import type { Layer } from './feature';
import { flightLayers } from './flight-features';
import { geoJsonText } from './geojson';
import { jsonLines } from './json-lines';
import { kmlText } from './kml';
import { bannerOf } from './marking';
import { markFeatures, marksWithin } from './marks';
import { packetTable } from './packet-table';
import type { Selection } from './selection';

export const METADATA_FORMATS = ['jsonl', 'csv', 'geojson', 'kml'] as const;
export type MetadataFormat = (typeof METADATA_FORMATS)[number];

/** What the page and the command line both write. `name` is the recording's; `marks` go on the two maps. */
export async function exportMetadata(
  format: MetadataFormat,
  name: string,
  mission: Mission,
  selection: Selection,
  marks: readonly Mark[] = [],
): Promise<Iterable<string>> {
  if (format === 'jsonl') return jsonLines(mission, selection);
  if (format === 'csv') return packetTable(mission, selection);

  const included = marksWithin(marks, selection);
  const heading = { name, marking: bannerOf(mission, selection, included) };
  const withHeight = format === 'kml' ? await seaLevelHeights() : (position: Position) => position;
  const layers = flightLayers({ mission, selection, withHeight });
  const features = included.flatMap(markFeatures);
  if (features.length > 0) layers.push({ name: 'Marks', color: '#5fe0b0', features });
  return format === 'kml' ? kmlText(heading, layers) : geoJsonText(heading, featuresOf(layers));
}

async function seaLevelHeights(): Promise<(position: Position) => Position> {
  const geoid = await loadGeoid();
  return ([lon, lat, height]) =>
    height === undefined ? [lon, lat] : [lon, lat, height - geoid.separation(lon, lat)];
}

function* featuresOf(layers: Layer[]) {
  for (const { features } of layers) yield* features;
}
