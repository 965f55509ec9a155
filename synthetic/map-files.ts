// Small map files, written from their specifications.
import { deflateSync } from 'node:zlib';
import { writeArrayBuffer } from 'geotiff';
import { concatBytes, fromHex, viewOf } from '../src/formats/bytes';

export type Rgb = [red: number, green: number, blue: number];

const ascii = (text: string) => new TextEncoder().encode(text);
const uint32 = (value: number) => [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255];

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}

/** PNG's CRC, which runs the other way round from MPEG's. */
function reflectedCrc(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** One column of pixels, from the top down. */
export function png(...colors: Rgb[]): Uint8Array<ArrayBuffer> {
  const chunk = (name: string, content: ArrayLike<number>) => {
    const body = concatBytes([ascii(name), content]);
    return concatBytes([uint32(content.length), body, uint32(reflectedCrc(body))]);
  };
  return concatBytes([
    fromHex('89504E470D0A1A0A'),
    chunk('IHDR', [...uint32(1), ...uint32(colors.length), 8, 2, 0, 0, 0]),
    chunk('IDAT', deflateSync(Uint8Array.from(colors.flatMap((color) => [0, ...color])))),
    chunk('IEND', []),
  ]);
}

/** A Mapbox Vector Tile with one layer, which one polygon fills. */
export function filledVectorTile(layer: string): Uint8Array {
  const field = (number: number, content: ArrayLike<number>) =>
    concatBytes([[(number << 3) | 2], varint(content.length), content]);
  const square = [9, 0, 0, 26, 8192, 0, 0, 8192, 8191, 0, 15].flatMap(varint);
  const polygon = concatBytes([[0x18, 3], field(4, square)]);
  return field(
    3,
    concatBytes([[0x78, 2], field(1, ascii(layer)), field(2, polygon), [0x28, ...varint(4096)]]),
  );
}

const PMTILES_HEADER_BYTES = 127;
const PMTILES_MAX_ZOOM = 14;

/** The whole world up to zoom 14, with the same tile everywhere: a PNG, or MVT if its layer is named. */
export function pmTiles(tile: Uint8Array, vectorLayer?: string): Uint8Array<ArrayBuffer> {
  const tileCount = (4 ** (PMTILES_MAX_ZOOM + 1) - 1) / 3;
  const directory = [1, 0, tileCount, tile.length, 1].flatMap(varint);
  const layers = vectorLayer ? { vector_layers: [{ id: vectorLayer }] } : {};
  const metadata = ascii(JSON.stringify({ attribution: '<a href="#">Test tiles</a>', ...layers }));
  const header = new Uint8Array(PMTILES_HEADER_BYTES);
  header.set([...ascii('PMTiles'), 3]);
  let offset = PMTILES_HEADER_BYTES;
  [directory, metadata, [], tile].forEach(({ length }, section) => {
    viewOf(header).setUint32(8 + 16 * section, offset, true);
    viewOf(header).setUint32(16 + 16 * section, length, true);
    offset += length;
  });
  header.set([1, 1, 1, vectorLayer ? 1 : 2, 0, PMTILES_MAX_ZOOM], 96);
  [-180, -85, 180, 85].forEach((degrees, i) => viewOf(header).setInt32(102 + 4 * i, degrees * 1e7, true));
  return concatBytes([header, directory, metadata, tile]);
}

export interface ImageryOptions {
  epsg: number;
  /** The upper left corner and the size of a pixel, in the system's units. */
  origin: [x: number, y: number];
  pixel: number;
  size: number;
  /** As many as `size` if not given. */
  rows?: number;
  /** One sample for grey, three for RGB. */
  samples(column: number, row: number): number[];
  noData?: number;
  Samples?: typeof Uint8Array | typeof Uint16Array;
}

export function imageryTiff(options: ImageryOptions): Uint8Array<ArrayBuffer> {
  const { epsg, origin, pixel, size, rows = size, samples, noData, Samples = Uint8Array } = options;
  const pixels = Array.from({ length: size * rows }, (_, i) => samples(i % size, Math.floor(i / size)));
  const system =
    epsg === 4326
      ? { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: epsg }
      : { GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: epsg };
  const tags = {
    width: size,
    height: rows,
    PhotometricInterpretation: pixels[0]!.length === 3 ? 2 : 1,
    ModelPixelScale: [pixel, pixel, 0],
    ModelTiepoint: [0, 0, 0, ...origin, 0],
    ...system,
    ...(noData !== undefined && { GDAL_NODATA: `${noData}\0` }),
  };
  return new Uint8Array(writeArrayBuffer(new Samples(pixels.flat()), tags));
}
