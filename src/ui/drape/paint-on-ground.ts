import type { PicturePoint } from '../../geo/camera';
import type { LonLat } from '../../geo/position';
import { boxAround, warp, type Pixels } from '../../geo/warp';
import type { Scene } from '../map/layers/canvas-stack';
import { canvasOf } from '../drawing/pixels';

export interface GroundImage {
  /** The ground that it covers. */
  ring: LonLat[];
  toPicture(place: LonLat): PicturePoint | null;
  /** Its pixels, at no less than about this many across where it has them. */
  pixels(width: number): Pixels;
}

const ROWS_PER_STEP = 64;

/** Lays an image on the map, each pixel where its own model puts it. Past `mostPixels` it does so more coarsely. */
export function* paintOnGround(
  { context, view }: Scene,
  image: GroundImage,
  mostPixels = Infinity,
): Generator<void> {
  const ring = view.projectPath(image.ring);
  const box = boxAround(ring, view.width, view.height);
  if (!box) return;
  const [across, down] = [box.right - box.left, box.bottom - box.top];
  const cell = Math.max(1, Math.sqrt((across * down) / mostPixels));
  const [width, height] = [Math.ceil(across / cell), Math.ceil(down / cell)];
  const extent = Math.max(...ring.map(([x, y]) => Math.hypot(x - ring[0]![0], y - ring[0]![1])));
  const source = image.pixels(Math.ceil(extent / cell));
  const target = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  for (let top = 0; top < height; top += ROWS_PER_STEP) {
    warp(
      source,
      target,
      { left: 0, top, right: width, bottom: Math.min(height, top + ROWS_PER_STEP) },
      (x, y) => image.toPicture(view.unproject([box.left + x * cell, box.top + y * cell])),
    );
    yield;
  }
  context.drawImage(canvasOf(target), box.left, box.top, width * cell, height * cell);
}
