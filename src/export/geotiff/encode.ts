import { zlibSync } from 'fflate';
import { concatBytes, viewOf } from '../../formats/bytes';
import type { Placement } from '../../geo/georeference';
import type { Pixels } from '../../geo/warp';
import { escapeXml } from '../xml';

export interface GeoTiffImage {
  pixels: Pixels;
  /** North up, in a projected system. */
  placement: Placement;
  /** The security marking in words. */
  marking: string;
  /** Further facts by name, which GDAL and QGIS list as metadata. */
  notes: Record<string, string>;
}

interface Field {
  type: number;
  count: number;
  bytes: Uint8Array;
}

const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const STRIP_BYTES = 256 * 1024;

// Typed arrays are little-endian on every platform that runs a browser, and the header says the same.
const numbers = (type: number, values: Uint16Array | Uint32Array | Float64Array): Field => ({
  type,
  count: values.length,
  bytes: new Uint8Array(values.buffer),
});
const shorts = (...values: number[]) => numbers(3, Uint16Array.from(values));
const longs = (...values: number[]) => numbers(4, Uint32Array.from(values));
const doubles = (...values: number[]) => numbers(12, Float64Array.from(values));

function text(value: string): Field {
  const bytes = new TextEncoder().encode(`${value.replaceAll('\0', '')}\0`);
  return { type: 2, count: bytes.length, bytes };
}

/** GDAL unescapes each value twice. */
function gdalMetadata(items: Record<string, string>): string {
  const lines = Object.entries(items).map(
    ([name, value]) => `<Item name="${name}">${escapeXml(escapeXml(value))}</Item>`,
  );
  return `<GDALMetadata>${lines.join('')}</GDALMetadata>`;
}

function geoKeys(epsg: number): Field {
  const keys = [
    [1024, 1], // GTModelType: projected
    [1025, 1], // GTRasterType: a pixel is an area
    [3072, epsg], // ProjectedCSType
  ] as const;
  return shorts(1, 1, 0, keys.length, ...keys.flatMap(([key, value]) => [key, 0, 1, value]));
}

/** By tag, ascending. */
function fieldsOf(image: GeoTiffImage, rowsPerStrip: number, offsets: number[], sizes: number[]) {
  const { pixels, placement, marking, notes } = image;
  const [west, step, , north] = placement.transform;
  return new Map([
    [256, longs(pixels.width)],
    [257, longs(pixels.height)],
    [258, shorts(8, 8, 8, 8)], // BitsPerSample
    [259, shorts(8)], // Compression: Deflate
    [262, shorts(2)], // PhotometricInterpretation: RGB
    [270, text(marking)], // ImageDescription
    [273, longs(...offsets)],
    [277, shorts(4)], // SamplesPerPixel
    [278, longs(rowsPerStrip)],
    [279, longs(...sizes)],
    [284, shorts(1)], // PlanarConfiguration: interleaved
    [305, text('Groundtrack')], // Software
    [338, shorts(2)], // ExtraSamples: alpha
    [33550, doubles(step, step, 0)], // ModelPixelScale
    [33922, doubles(0, 0, 0, west, north, 0)], // ModelTiepoint
    [34735, geoKeys(placement.epsg)],
    [42112, text(gdalMetadata({ SECURITY_MARKING: marking, ...notes }))],
  ]);
}

/** The file's header and its one directory, followed by the values too long for their entries. */
function encodeHead(fields: Map<number, Field>): Uint8Array<ArrayBuffer> {
  const head = new Uint8Array(HEADER_BYTES + 2 + fields.size * ENTRY_BYTES + 4);
  const view = viewOf(head);
  head.set([0x49, 0x49, 42, 0, HEADER_BYTES, 0, 0, 0]);
  view.setUint16(HEADER_BYTES, fields.size, true);
  const longValues: Uint8Array[] = [];
  let [at, valueAt] = [HEADER_BYTES + 2, head.length];
  for (const [tag, { type, count, bytes }] of fields) {
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, type, true);
    view.setUint32(at + 4, count, true);
    if (bytes.length <= 4) head.set(bytes, at + 8);
    else {
      view.setUint32(at + 8, valueAt, true);
      longValues.push(bytes, new Uint8Array(bytes.length % 2));
      valueAt += bytes.length + (bytes.length % 2);
    }
    at += ENTRY_BYTES;
  }
  return concatBytes([head, ...longValues]);
}

/** The parts of a GeoTIFF file, in order. `pause` is awaited between strips, so that a page stays alive. */
export async function encodeGeoTiff(
  image: GeoTiffImage,
  pause?: () => Promise<void>,
): Promise<Uint8Array<ArrayBuffer>[]> {
  const { width, data } = image.pixels;
  const rowsPerStrip = Math.ceil(STRIP_BYTES / (width * 4));
  const stripBytes = rowsPerStrip * width * 4;
  const strips: Uint8Array<ArrayBuffer>[] = [];
  for (let at = 0; at < data.length; at += stripBytes) {
    strips.push(zlibSync(new Uint8Array(data.subarray(at, at + stripBytes)), { level: 3 }));
    await pause?.();
  }
  const sizes = strips.map(({ length }) => length);
  let offset = encodeHead(fieldsOf(image, rowsPerStrip, sizes, sizes)).length;
  const offsets = sizes.map((size) => (offset += size) - size);
  return [encodeHead(fieldsOf(image, rowsPerStrip, offsets, sizes)), ...strips];
}
