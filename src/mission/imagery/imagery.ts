import { InputError } from '../../formats/problem';
import type { ByteSource } from '../../formats/source/byte-source';
import { readPlacement } from '../../formats/terrain/geotiff-placement';
import { openTiffLevels, type TiffLevel } from '../../formats/tiles/tiff-levels';
import {
  type Patch,
  type PixelPainter,
  pixelPainter,
  type PixelWindow,
  readPatch,
} from '../../formats/tiles/tiff-pixels';
import type { Bounds } from '../../formats/tiles/tile-set';
import { unwrapNear } from '../../geo/angles';
import type { Georeference } from '../../geo/georeference';
import type { PlanePoint } from '../../geo/homography';
import { WEB_MERCATOR } from '../../geo/map-projections';
import { EQUATORIAL_RADIUS } from '../../geo/wgs84';
import { placeOrRefuse } from './placed';

export const TILE_PIXELS = 256;
const EQUATOR_METRES = 2 * Math.PI * EQUATORIAL_RADIUS;
const CLOSEST_ZOOM = 22;
/** A copy this large is kept in memory, so that a wide view never reads the file again. */
const PREVIEW_PIXELS = 2048;
/** Reading all of an image larger than this, for want of overviews, would take minutes. */
const MOST_PIXELS_READ = 1e9;
/** Places are projected this many pixels apart, and interpolated between. */
const CELL_PIXELS = 16;
const NODES = TILE_PIXELS / CELL_PIXELS + 1;

type MaskedPatch = Patch & { mask?: Patch['samples'] };

const clamp = (value: number) => Math.max(0, Math.min(1, value));

/** `part` is in fractions of the image, and `step` is the spacing wanted between pixels as such a fraction. */
async function readPart(levels: TiffLevel[], part: PixelWindow, step: number): Promise<MaskedPatch> {
  const { image, mask } = levels.findLast((level) => level.image.getWidth() * step >= 1) ?? levels[0]!;
  const [width, height] = [image.getWidth(), image.getHeight()];
  const [left, top] = [Math.floor(part[0] * width), Math.floor(part[1] * height)];
  const [right, bottom] = [Math.ceil(part[2] * width), Math.ceil(part[3] * height)];
  if ((right - left) * (bottom - top) > MOST_PIXELS_READ) {
    throw new InputError(
      'It is too large to show without overviews. Add them with gdaladdo, or save it as a COG.',
    );
  }
  const read = (from: TiffLevel['image']) =>
    readPatch(from, [left, top, right, bottom], Math.max(1, Math.floor(width * step)));
  return { ...(await read(image)), mask: mask && (await read(mask)).samples };
}

/** A GeoTIFF of imagery, cut into Web Mercator tiles on need. */
export class Imagery {
  private constructor(
    private readonly levels: TiffLevel[],
    private readonly placed: Georeference,
    private readonly preview: MaskedPatch,
    private readonly paint: PixelPainter,
  ) {}

  /** The message of the InputError that it throws follows the file's name. */
  static async open(source: ByteSource): Promise<Imagery> {
    try {
      const levels = await openTiffLevels(source);
      const { image } = levels[0]!;
      const placed = placeOrRefuse(await readPlacement(image), image.getWidth());
      const step = Math.max(1, image.getHeight() / image.getWidth()) / PREVIEW_PIXELS;
      const preview = await readPart(levels, [0, 0, 1, 1], step);
      const imagery = new Imagery(levels, placed, preview, await pixelPainter(image, preview));
      if (imagery.bounds.every(Number.isFinite)) return imagery;
      throw new InputError('Its coordinates are not on the earth. Check its coordinate system.');
    } catch (cause) {
      if (cause instanceof InputError) throw cause;
      throw new InputError('It is damaged, cut short or compressed in an unknown way. Export it again.', {
        cause,
      });
    }
  }

  private get width(): number {
    return this.levels[0]!.image.getWidth();
  }

  private get height(): number {
    return this.levels[0]!.image.getHeight();
  }

  get bounds(): Bounds {
    const shares = Array.from({ length: 9 }, (_, i) => i / 8);
    const places = shares.flatMap((u) => shares.map((v) => this.placeAt(u, v)));
    const lons = places.map(([lon]) => unwrapNear(lon, this.placeAt(0.5, 0.5)[0]));
    const lats = places.map(([, lat]) => Math.max(-90, Math.min(90, lat)));
    return [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
  }

  /** The first zoom whose pixels are no larger than the image's. */
  get maxZoom(): number {
    const [x, y] = WEB_MERCATOR.forward(this.placeAt(0.5, 0.5));
    const [nextX, nextY] = WEB_MERCATOR.forward(this.placeAt(0.5 + 1 / this.width, 0.5));
    const zoom = Math.ceil(Math.log2(EQUATOR_METRES / TILE_PIXELS / Math.hypot(nextX - x, nextY - y)));
    return zoom >= 0 ? Math.min(CLOSEST_ZOOM, zoom) : 0;
  }

  /** RGBA, or null for a tile that misses the image. */
  async tile(zoom: number, x: number, y: number): Promise<Uint8ClampedArray<ArrayBuffer> | null> {
    const grid = this.grid(zoom, x, y);
    const [us, vs] = [
      grid.map(([u]) => u).filter(Number.isFinite),
      grid.map(([, v]) => v).filter(Number.isFinite),
    ];
    const part: PixelWindow = [
      clamp(Math.min(...us)),
      clamp(Math.min(...vs)),
      clamp(Math.max(...us)),
      clamp(Math.max(...vs)),
    ];
    if (part[0] >= part[2] || part[1] >= part[3]) return null;
    const step = (Math.max(...us) - Math.min(...us)) / TILE_PIXELS;
    const isPreviewEnough = step * this.preview.columns >= 1 || this.preview.columns === this.width;
    return this.resample(isPreviewEnough ? this.preview : await readPart(this.levels, part, step), grid);
  }

  private placeAt(u: number, v: number) {
    return this.placed.toLonLat(u * this.width, v * this.height);
  }

  /** Where the corners of a tile's cells fall, as fractions of the image. */
  private grid(zoom: number, x: number, y: number): PlanePoint[] {
    const metres = (tile: number, node: number) =>
      ((tile + node / (NODES - 1)) / 2 ** zoom - 0.5) * EQUATOR_METRES;
    return Array.from({ length: NODES * NODES }, (_, node) => {
      const place = WEB_MERCATOR.inverse([metres(x, node % NODES), -metres(y, Math.floor(node / NODES))]);
      const [column, row] = this.placed.toPixel(place);
      return [column / this.width, row / this.height];
    });
  }

  private resample(
    { samples, columns, rows, covers, mask }: MaskedPatch,
    grid: PlanePoint[],
  ): Uint8ClampedArray<ArrayBuffer> {
    const out = new Uint8ClampedArray(TILE_PIXELS * TILE_PIXELS * 4);
    const depth = samples.length / (columns * rows);
    for (let y = 0; y < TILE_PIXELS; y++) {
      for (let x = 0; x < TILE_PIXELS; x++) {
        const [u, v] = [interpolate(grid, x, y, 0), interpolate(grid, x, y, 1)];
        const column = Math.floor(((u - covers[0]) / (covers[2] - covers[0])) * columns);
        const row = Math.floor(((v - covers[1]) / (covers[3] - covers[1])) * rows);
        if (!(u < 1 && v < 1 && column >= 0 && row >= 0 && column < columns && row < rows)) continue;
        if (mask?.[row * columns + column] === 0) continue;
        this.paint(samples, (row * columns + column) * depth, out, (y * TILE_PIXELS + x) * 4);
      }
    }
    return out;
  }
}

function interpolate(grid: PlanePoint[], x: number, y: number, axis: 0 | 1): number {
  const node = Math.floor(y / CELL_PIXELS) * NODES + Math.floor(x / CELL_PIXELS);
  const across = ((x % CELL_PIXELS) + 0.5) / CELL_PIXELS;
  const down = ((y % CELL_PIXELS) + 0.5) / CELL_PIXELS;
  const upper = grid[node]![axis] * (1 - across) + grid[node + 1]![axis] * across;
  const lower = grid[node + NODES]![axis] * (1 - across) + grid[node + NODES + 1]![axis] * across;
  return upper * (1 - down) + lower * down;
}
