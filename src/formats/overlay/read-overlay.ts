import { gpx } from '@tmcw/togeojson';
import { InputError } from '../problem';
import { isZip } from '../signatures';
import { counted } from '../text/counted';
import { decodeText } from '../text/decode-text';
import { FeatureReader } from './features';
import { readGeoJson, type SystemByCode } from './geojson';
import { type Archive, readKml, unzipKmz } from './kml';
import type { Overlay } from './overlay';
import { parseForgivingly, type ParseXml, xmlOverlayKind } from './xml';

/** What this layer cannot reach by itself. */
export interface OverlayHost {
  parseXml: ParseXml;
  systemByCode: SystemByCode;
}

const GUESSED_ENCODING =
  'It is not valid UTF-8, so its encoding was guessed. If names look wrong, save it as UTF-8.';
const NOT_DEGREES =
  'Its coordinates are not longitude and latitude in that order. Export it in WGS 84 (EPSG:4326).';

function finish(reader: FeatureReader, images: Overlay['images'], warnings: string[]): Overlay {
  const { features, faults, outOfRange } = reader;
  if (faults > 0)
    warnings.push(
      outOfRange > 0 && features.length === 0
        ? NOT_DEGREES
        : `Left out: ${counted(faults, 'damaged or impossible part')}.`,
    );
  if (features.length + images.length > 0) return { features, images, warnings: [...new Set(warnings)] };
  throw new InputError(['It holds no points, lines or areas to show.', ...warnings].join(' '));
}

/** GDAL puts each layer of a KMZ in a file of its own, so all are read. */
function readKmlTexts(texts: string[], archive: Archive, parseXml: ParseXml, warnings: string[]): Overlay {
  const reader = new FeatureReader();
  const parts = texts.map((text) => readKml(parseForgivingly(text, parseXml), archive, reader));
  const links = parts.reduce((sum, { outsideLinks }) => sum + outsideLinks, 0);
  if (links > 0)
    warnings.push(
      `Not fetched: ${counted(links, 'link')} to data outside the file. Save it as KMZ with its contents.`,
    );
  return finish(
    reader,
    parts.flatMap(({ images }) => images),
    warnings,
  );
}

/** Reads GeoJSON, TopoJSON, KML, KMZ or GPX. The message of the InputError that it throws follows the file's name. */
export function readOverlay(bytes: Uint8Array, { parseXml, systemByCode }: OverlayHost): Overlay {
  const warnings: string[] = [];
  const decode = (file: Uint8Array) => decodeText(file, () => warnings.push(GUESSED_ENCODING));
  if (isZip(bytes)) {
    const archive = unzipKmz(bytes);
    const texts = [...archive].filter(([path]) => path.endsWith('.kml')).map(([, file]) => decode(file));
    return readKmlTexts(texts, archive, parseXml, warnings);
  }
  const text = decode(bytes);
  const kind = xmlOverlayKind(text);
  if (kind === 'kml') return readKmlTexts([text], new Map(), parseXml, warnings);
  if (kind === null) return finish(readGeoJson(text, systemByCode), [], warnings);
  const reader = new FeatureReader();
  reader.add(gpx(parseForgivingly(text, parseXml)));
  return finish(reader, [], warnings);
}
