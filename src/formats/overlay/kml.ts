import { kml } from '@tmcw/togeojson';
import { unzipSync } from 'fflate';
import { LIMITS } from '../limits';
import { InputError } from '../problem';
import type { FeatureReader } from './features';
import type { GroundImage } from './overlay';

/** The files of a KMZ, by their path in lower case. */
export type Archive = Map<string, Uint8Array<ArrayBuffer>>;

const WANTED_IN_ARCHIVE = /^(?!__MACOSX\/).*\.(kml|png|jpe?g|gif|bmp|webp)$/i;

export function unzipKmz(bytes: Uint8Array): Archive {
  let total = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    if (!WANTED_IN_ARCHIVE.test(name)) return false;
    if ((total += originalSize) <= LIMITS.overlayBytes) return true;
    throw new InputError(
      `It unpacks to more than the ${LIMITS.overlayBytes / 2 ** 20} MB that an overlay may have. Split it.`,
    );
  };
  try {
    return new Map(
      Object.entries(unzipSync(bytes, { filter })).map(([path, file]) => [plainPath(path), file]),
    );
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('It is a damaged or cut short ZIP archive. Export it again.');
  }
}

function plainPath(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replaceAll('%20', ' ')
    .replace(/^(\.{0,2}\/)+/, '')
    .toLowerCase();
}

function findInArchive(archive: Archive, href: string) {
  const wanted = plainPath(href.trim());
  return archive.get(wanted) ?? [...archive].find(([path]) => path.endsWith(`/${wanted}`))?.[1];
}

/** togeojson gives a LatLonBox from the upper left clockwise, and a LatLonQuad from the lower left the other way. */
function imageCorners({
  geometry,
  bbox,
}: GeoJSON.Feature<GeoJSON.Geometry | null>): GroundImage['corners'] | null {
  const ring = geometry?.type === 'Polygon' ? geometry.coordinates[0]?.slice(0, 4) : undefined;
  if (ring?.length !== 4 || !ring.every(([lon, lat]) => Math.abs(lon!) <= 360 && Math.abs(lat!) <= 90))
    return null;
  const corner = (i: number): [number, number] => [
    ring.at(bbox ? i : -1 - i)![0]!,
    ring.at(bbox ? i : -1 - i)![1]!,
  ];
  return [corner(0), corner(1), corner(2), corner(3)];
}

/** Adds the placemarks to `reader`, and gives the pictures and the count of links to things outside the file. */
export function readKml(parsed: Document, archive: Archive, reader: FeatureReader) {
  for (const element of Array.from(parsed.getElementsByTagName('coordinates'))) {
    // People type a space after a comma, which in KML would start the next point.
    element.textContent = element.textContent
      .split(',')
      .map((part) => part.trim())
      .join(',');
  }
  const images: GroundImage[] = [];
  let outsideLinks = 0;
  for (const feature of kml(parsed).features) {
    const { '@geometry-type': type, icon, href } = feature.properties ?? {};
    const linked = findInArchive(archive, String(type === 'networklink' ? href : icon));
    const corners = type === 'groundoverlay' && imageCorners(feature);
    if (corners && linked) images.push({ bytes: linked, corners });
    else if (type !== 'networklink') reader.add(feature);
    if (type && !linked) outsideLinks++;
  }
  return { images, outsideLinks };
}
