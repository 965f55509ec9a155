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

/** Lays an image on the map, each pixel where its own model puts it. */
export function paintOnGround({ context, view }: Scene, image: GroundImage, opacity: number): void {
  const ring = view.projectPath(image.ring);
  const box = boxAround(ring, view.width, view.height);
  if (!box) return;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const extent = Math.max(...ring.map(([x, y]) => Math.hypot(x - ring[0]![0], y - ring[0]![1])));
  const target = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  warp(image.pixels(Math.ceil(extent)), target, { left: 0, top: 0, right: width, bottom: height }, (x, y) =>
    image.toPicture(view.unproject([box.left + x, box.top + y])),
  );
  context.globalAlpha = opacity;
  context.drawImage(canvasOf(target), box.left, box.top);
}
