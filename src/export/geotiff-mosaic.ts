import { georeference, metricSystemAt, type Georeference, type Placement } from '../geo/georeference';
import type { LonLat } from '../geo/position';
import { boxAround, warp, type Pixels } from '../geo/warp';
import type { Channel } from '../mission/channel';
import { dwellsOf } from '../mission/coverage/dwells';
import type { Geometry } from '../mission/geometry/geometry';
import { outlineOf } from '../mission/geometry/outline';
import { groundResolution, projectionOf } from '../mission/geometry/projection';

/** With its scores, a mosaic this large takes 128 MB. Past it the pixels are made coarser. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;
const MOST_FRAMES = 240;

/** Times at which the footprint has moved on, spread evenly if there are too many. */
export function mosaicTimes(channel: Channel, start: number, end: number): number[] {
  const dwells = channel.blocks
    .filter(({ block }) => block.time[0]! <= end && block.time.at(-1)! >= start)
    .flatMap(({ block }) => dwellsOf(block))
    .filter(({ time }) => time > start && time < end);
  const times = [start, ...dwells.map(({ time }) => time), end];
  if (times.length <= MOST_FRAMES) return times;
  return Array.from(
    { length: MOST_FRAMES },
    (_, i) => times[Math.round((i * (times.length - 1)) / (MOST_FRAMES - 1))]!,
  );
}

/** Metres a pixel in the middle of the picture, or at its foot if the middle is sky. */
export function frameResolution(
  geometry: Geometry,
  pixels: { width: number; height: number },
): number | null {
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

  /** Makes room for all of `places`, at `finest` metres a pixel if that fits. */
  constructor(places: readonly LonLat[], finest: number) {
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
  add(frame: Pixels, geometry: Geometry): boolean {
    const { pixels, georeference, scores } = this;
    const projection = projectionOf(geometry);
    const ring = outlineOf(geometry)?.ring.map((place) => georeference.toPixel(place));
    const box = ring && boxAround(ring, pixels.width, pixels.height);
    const resolution = frameResolution(geometry, { width: 1000, height: 1000 });
    if (!projection || !box || !resolution) return false;
    const locate = (x: number, y: number) => projection.toPicture(georeference.toLonLat(x, y));
    warp(frame, pixels, box, locate, { scores, weight: 1 / resolution });
    return true;
  }
}
