import { georeference, metricSystemAt, type Georeference, type Placement } from '../../geo/georeference';
import type { LonLat } from '../../geo/position';
import { boxAround, warp, type Pixels } from '../../geo/warp';
import type { Channel } from '../../mission/channel';
import { staresOf } from '../../mission/coverage/stares';
import type { Geometry } from '../../mission/geometry/geometry';
import { outlineOf } from '../../mission/geometry/outline';
import { groundResolution, projectionOf } from '../../mission/geometry/projection';

/** With its scores, a mosaic this large takes 128 MB. Past it the pixels are made coarser. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;
const MOST_FRAMES = 240;

/** The target is painted in bands of about this many pixels, with a pause after each. */
const BAND_PIXELS = 200_000;

type Size = { width: number; height: number };
type Pause = () => Promise<void>;

/** Times at which the footprint has moved on, spread evenly if there are too many. */
export async function mosaicTimes(
  channel: Channel,
  { start, end }: { start: number; end: number },
  pause?: Pause,
): Promise<number[]> {
  const times = [start];
  for (const { block } of [...channel.blocks]) {
    if (block.time[0]! > end || block.time.at(-1)! < start) continue;
    for (const { time } of staresOf(block)) if (time > start && time < end) times.push(time);
    await pause?.();
  }
  times.push(end);
  if (times.length <= MOST_FRAMES) return times;
  return Array.from(
    { length: MOST_FRAMES },
    (_, i) => times[Math.round((i * (times.length - 1)) / (MOST_FRAMES - 1))]!,
  );
}

/** Metres a pixel in the middle of the picture, or at its foot if the middle is sky. */
export function frameResolution(geometry: Geometry, pixels: Size): number | null {
  const projection = projectionOf(geometry);
  if (!projection) return null;
  return (
    groundResolution(projection, [0.5, 0.5], pixels) ?? groundResolution(projection, [0.5, 0.99], pixels)
  );
}

/** Frames laid on a north-up UTM grid. Where they overlap, the sharper and more central view wins. */
export class Mosaic {
  readonly pixels: Pixels;
  readonly placement: Placement;
  readonly georeference: Georeference;
  /** Metres a pixel. */
  readonly resolution: number;
  private readonly scores: Float32Array;

  /** Has room for all these views, as fine as the sharper of them if that fits. Null if none sees ground. */
  static around(views: readonly Geometry[], frameSize: Size): Mosaic | null {
    const places = views.flatMap((view) => outlineOf(view)?.ring ?? []);
    const resolutions = views.flatMap((view) => frameResolution(view, frameSize) ?? []).sort((a, b) => a - b);
    const sharper = resolutions[resolutions.length >> 2];
    return sharper && places.length > 0 ? new Mosaic(places, sharper) : null;
  }

  private constructor(places: readonly LonLat[], finest: number) {
    const { epsg, projection } = metricSystemAt(places[0]!);
    let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const [x, y] of places.map((place) => projection.forward(place))) {
      [west, east] = [Math.min(west, x), Math.max(east, x)];
      [south, north] = [Math.min(south, y), Math.max(north, y)];
    }
    const [across, down] = [east - west, north - south];
    const step = Math.max(
      finest,
      Math.sqrt((across * down) / MOST_PIXELS),
      Math.max(across, down) / LONGEST_SIDE,
    );
    const [width, height] = [Math.ceil(across / step) || 1, Math.ceil(down / step) || 1];
    this.resolution = step;
    this.placement = { epsg, transform: [west, step, 0, north, 0, -step] };
    this.georeference = georeference(this.placement, width)!;
    this.pixels = { width, height, data: new Uint8ClampedArray(width * height * 4) };
    this.scores = new Float32Array(width * height);
  }

  /** Gives false for a frame that has no place in the mosaic. */
  async add(frame: Pixels, geometry: Geometry, pause?: Pause): Promise<boolean> {
    const { pixels, georeference, scores } = this;
    const projection = projectionOf(geometry);
    const ring = outlineOf(geometry)?.ring.map((place) => georeference.toPixel(place));
    const box = ring && boxAround(ring, pixels.width, pixels.height);
    const resolution = frameResolution(geometry, { width: 1000, height: 1000 });
    if (!projection || !box || !resolution) return false;
    const locate = (x: number, y: number) => projection.toPicture(georeference.toLonLat(x, y));
    const rows = Math.ceil(BAND_PIXELS / (box.right - box.left));
    for (let top = box.top; top < box.bottom; top += rows) {
      const band = { ...box, top, bottom: Math.min(box.bottom, top + rows) };
      warp(frame, pixels, band, locate, { scores, weight: 1 / resolution });
      await pause?.();
    }
    return true;
  }
}
