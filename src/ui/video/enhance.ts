export interface Enhancement {
  /** From -1 to 1. */
  brightness: number;
  /** A factor about mid-grey. */
  contrast: number;
  /** Above 1 lifts the shadows. */
  gamma: number;
  /** From 0 to 1. */
  sharpen: number;
  invert: boolean;
  autoLevels: boolean;
}

export const AS_RECORDED: Enhancement = {
  brightness: 0,
  contrast: 1,
  gamma: 1,
  sharpen: 0,
  invert: false,
  autoLevels: false,
};

interface Pixels {
  /** RGBA. */
  data: Uint8ClampedArray;
  width: number;
}

/** Burnt-in symbols are pure black or white, and must not set the levels. */
const CLIPPED_SHARE = 0.02;
/** A picture of nearly one tone would otherwise become nothing but noise. */
const NARROWEST_RANGE = 16;
const HISTOGRAM_SAMPLES = 20_000;

export function isEnhanced(enhancement: Enhancement): boolean {
  return JSON.stringify(enhancement) !== JSON.stringify(AS_RECORDED);
}

/** The darkest and the lightest tone, outliers aside. */
function levelsOf(data: Uint8ClampedArray): [black: number, white: number] {
  const histogram = new Uint32Array(256);
  // An odd step does not keep to the same columns.
  const step = 4 * (Math.floor(data.length / 4 / HISTOGRAM_SAMPLES) | 1);
  let count = 0;
  for (let at = 0; at < data.length; at += step, count++) {
    histogram[(77 * data[at]! + 150 * data[at + 1]! + 29 * data[at + 2]!) >> 8]!++;
  }
  let [black, white] = [0, 255];
  for (let darker = histogram[0]!; darker <= count * CLIPPED_SHARE;) darker += histogram[++black]!;
  for (let lighter = histogram[255]!; lighter <= count * CLIPPED_SHARE;) lighter += histogram[--white]!;
  const widening = Math.max(0, NARROWEST_RANGE - (white - black)) / 2;
  return [black - widening, white + widening];
}

function toneCurve({ brightness, contrast, gamma, invert }: Enhancement, [black, white]: [number, number]) {
  return Uint8ClampedArray.from({ length: 256 }, (_, tone) => {
    const level = (tone - black) / (white - black);
    const adjusted = ((invert ? 1 - level : level) - 0.5) * contrast + 0.5 + brightness / 2;
    return 255 * Math.max(0, adjusted) ** (1 / gamma);
  });
}

/** Adds to each pixel its difference from its four neighbours. Green stands in for luminance. */
function sharpenPixels({ data, width }: Pixels, amount: number): void {
  const green = new Uint8Array(data.length / 4);
  for (let i = 0; i < green.length; i++) green[i] = data[4 * i + 1]!;
  for (let row = width; row < green.length - width; row += width) {
    for (let i = row + 1; i < row + width - 1; i++) {
      const detail = 4 * green[i]! - green[i - 1]! - green[i + 1]! - green[i - width]! - green[i + width]!;
      const change = Math.round(detail * amount);
      data[4 * i]! += change;
      data[4 * i + 1]! += change;
      data[4 * i + 2]! += change;
    }
  }
}

/** Changes the pixels in place. */
export function enhance(pixels: Pixels, enhancement: Enhancement): void {
  const { data } = pixels;
  const curve = toneCurve(enhancement, enhancement.autoLevels ? levelsOf(data) : [0, 255]);
  if (enhancement.sharpen > 0) sharpenPixels(pixels, 1.5 * enhancement.sharpen);
  for (let at = 0; at < data.length; at += 4) {
    data[at] = curve[data[at]!]!;
    data[at + 1] = curve[data[at + 1]!]!;
    data[at + 2] = curve[data[at + 2]!]!;
  }
}
