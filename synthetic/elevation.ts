// Writers of elevation files. They share no code with src/formats/terrain.
import { writeArrayBuffer } from 'geotiff';

/** Metres above sea level; NaN for a void. */
export type Surface = (lon: number, lat: number) => number;

/** One degree of SRTM at 3″, from its south-west corner. */
export function hgtFile(west: number, south: number, surface: Surface): Uint8Array<ArrayBuffer> {
  const posts = 1201;
  const view = new DataView(new ArrayBuffer(2 * posts * posts));
  for (let i = 0; i < posts * posts; i++) {
    const metres = surface(west + (i % posts) / 1200, south + 1 - Math.floor(i / posts) / 1200);
    view.setInt16(2 * i, Number.isNaN(metres) ? -32768 : Math.round(metres));
  }
  return new Uint8Array(view.buffer);
}

/** One degree of DTED level 0, at 30″. */
export function dtedFile(west: number, south: number, surface: Surface): Uint8Array<ArrayBuffer> {
  const [posts, headerBytes] = [121, 3428];
  const recordBytes = 12 + 2 * posts;
  const bytes = new Uint8Array(headerBytes + posts * recordBytes).fill(0x20, 0, headerBytes);
  const view = new DataView(bytes.buffer);
  const angle = (degrees: number, signs: string) =>
    `${String(Math.abs(degrees)).padStart(3, '0')}0000${signs[degrees < 0 ? 1 : 0]}`;
  const label = `UHL1${angle(west, 'EW')}${angle(south, 'NS')}03000300NA  U  ${' '.repeat(12)}01210121`;
  bytes.set(new TextEncoder().encode(label));
  for (let column = 0; column < posts; column++) {
    const start = headerBytes + column * recordBytes;
    bytes.set([0xaa, 0, 0, column, 0, column], start);
    for (let post = 0; post < posts; post++) {
      const metres = Math.round(surface(west + column / 120, south + post / 120));
      view.setUint16(
        start + 8 + 2 * post,
        Number.isNaN(metres) ? 0xffff : metres < 0 ? 0x8000 - metres : metres,
      );
    }
    const end = start + recordBytes - 4;
    view.setUint32(
      end,
      bytes.subarray(start, end).reduce((sum, byte) => sum + byte, 0),
    );
  }
  return bytes;
}

interface GeoTiffOptions {
  west: number;
  north: number;
  /** Degrees a pixel. */
  step: number;
  size: number;
  Samples?: Float32ArrayConstructor | Uint16ArrayConstructor | Uint8ArrayConstructor;
  /** Further tags and geo keys, by name. */
  tags?: Record<string, unknown>;
}

/** A square raster in WGS 84, sampled at the centre of each pixel. */
export function geoTiffFile(options: GeoTiffOptions, surface: Surface): Uint8Array<ArrayBuffer> {
  const { west, north, step, size, Samples = Float32Array, tags } = options;
  const values = new Samples(size * size).map((_, i) =>
    surface(west + ((i % size) + 0.5) * step, north - (Math.floor(i / size) + 0.5) * step),
  );
  const metadata = {
    width: size,
    height: size,
    ModelPixelScale: [step, step, 0],
    ModelTiepoint: [0, 0, 0, west, north, 0],
    GTModelTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    ...tags,
  };
  return new Uint8Array(writeArrayBuffer(values, metadata));
}
