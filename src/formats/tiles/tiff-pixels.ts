import type { GeoTIFFImage, TypedArray } from 'geotiff';
import { InputError } from '../problem';

export type PixelWindow = [left: number, top: number, right: number, bottom: number];

/** Part of an image, possibly thinned out, with all the samples of a pixel side by side. */
export interface Patch {
  samples: TypedArray;
  columns: number;
  rows: number;
  /** What it covers, as fractions of the whole image. */
  covers: PixelWindow;
}

/** Bounds the memory that reading needs, whatever the size of the image. */
const BAND_PIXELS = 8_000_000;

/** Takes every `stride`th pixel of the window. */
export async function readPatch(image: GeoTIFFImage, window: PixelWindow, stride: number): Promise<Patch> {
  const [left, top, right, bottom] = window;
  const [width, depth] = [right - left, image.getSamplesPerPixel()];
  const [columns, rows] = [Math.ceil(width / stride), Math.ceil((bottom - top) / stride)];
  const samples = image.getArrayForSample(0, columns * rows * depth);
  const bandRows = stride * Math.ceil(BAND_PIXELS / width / stride);
  const middle = stride >> 1;
  for (let bandTop = top; bandTop < bottom; bandTop += bandRows) {
    const height = Math.min(bandRows, bottom - bandTop);
    const band = await image.readRasters({
      window: [left, bandTop, right, bandTop + height],
      interleave: true,
    });
    let to = ((bandTop - top) / stride) * columns * depth;
    for (let y = 0; y < height; y += stride) {
      for (let x = 0; x < width; x += stride) {
        const from = (Math.min(y + middle, height - 1) * width + Math.min(x + middle, width - 1)) * depth;
        for (let sample = 0; sample < depth; sample++) samples[to++] = band[from + sample]!;
      }
    }
  }
  const [across, down] = [image.getWidth(), image.getHeight()];
  const covers: PixelWindow = [
    left / across,
    top / down,
    (left + columns * stride) / across,
    (top + rows * stride) / down,
  ];
  return { samples, columns, rows, covers };
}

/** Writes the pixel whose samples start at `from` as RGBA at `to`. */
export type PixelPainter = (samples: TypedArray, from: number, out: Uint8ClampedArray, to: number) => void;

const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3, yCbCr: 6 };
const ALPHA_KINDS = [1, 2];
/** This share of the darkest and of the brightest samples is let go, so that the rest has contrast. */
const STRETCH_TAIL = 0.02;
const STRETCH_PIXELS = 20_000;

/** Sensors fill a small part of 16 bits, and floats have no set range. */
function stretchOf(
  { samples, columns, rows }: Patch,
  bands: number,
  noData: number | null,
): [number, number] {
  const depth = samples.length / (columns * rows);
  const step = depth * Math.ceil((columns * rows) / STRETCH_PIXELS);
  const seen: number[] = [];
  for (let at = 0; at < samples.length; at += step) seen.push(...samples.subarray(at, at + bands));
  const sorted = Float64Array.from(seen.filter((value) => value !== noData && Number.isFinite(value))).sort();
  const tail = Math.floor(sorted.length * STRETCH_TAIL);
  const [low = 0, high = 1] = [sorted[tail], sorted.at(-1 - tail)];
  return [low, high > low ? high : low + 1];
}

async function colorPainter(image: GeoTIFFImage, preview: Patch, bands: number): Promise<PixelPainter> {
  const directory = image.getFileDirectory();
  const photometric = directory.getValue('PhotometricInterpretation') ?? PHOTOMETRIC.blackIsZero;
  if (!Object.values(PHOTOMETRIC).includes(photometric)) {
    throw new InputError('Its colours are CMYK or Lab. Save it as RGB, grey or with a palette.');
  }
  if (photometric === PHOTOMETRIC.palette) {
    const palette = (await directory.loadValue('ColorMap')) ?? [];
    return (samples, from, out, to) => {
      for (let band = 0; band < 3; band++)
        out[to + band] = palette[samples[from]! + (band * palette.length) / 3]! >> 8;
    };
  }
  if (photometric === PHOTOMETRIC.yCbCr) {
    return (samples, from, out, to) => {
      const [luma, blue, red] = [samples[from]!, samples[from + 1]! - 128, samples[from + 2]! - 128];
      out[to] = luma + 1.402 * red;
      out[to + 1] = luma - 0.34414 * blue - 0.71414 * red;
      out[to + 2] = luma + 1.772 * blue;
    };
  }
  const bits = image.getBitsPerSample();
  const range = bits <= 8 ? [0, 2 ** bits - 1] : stretchOf(preview, bands, image.getGDALNoData());
  const [black = 0, white = 1] = photometric === PHOTOMETRIC.whiteIsZero ? range.toReversed() : range;
  return (samples, from, out, to) => {
    for (let band = 0; band < 3; band++)
      out[to + band] = ((samples[from + (band % bands)]! - black) * 255) / (white - black);
  };
}

/** Handles RGB, YCbCr, grey and palettes at any depth, with an alpha band or a no-data value. */
export async function pixelPainter(image: GeoTIFFImage, preview: Patch): Promise<PixelPainter> {
  const depth = image.getSamplesPerPixel();
  const extras = Array.from(image.getFileDirectory().getValue('ExtraSamples') ?? []);
  const hasAlpha = ALPHA_KINDS.includes(extras.at(-1) ?? 0);
  const bands = depth - Number(hasAlpha) >= 3 ? 3 : 1;
  const noData = image.getGDALNoData();
  const paintColor = await colorPainter(image, preview, bands);
  return (samples, from, out, to) => {
    let isVoid = true;
    for (let band = 0; band < bands; band++)
      isVoid &&= samples[from + band] === noData || Number.isNaN(samples[from + band]);
    if (isVoid) return;
    paintColor(samples, from, out, to);
    out[to + 3] = hasAlpha ? samples[from + depth - 1]! : 255;
  };
}
