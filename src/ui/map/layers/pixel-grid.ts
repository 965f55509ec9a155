import { canvasOf } from '../../drawing/pixels';
import type { Scene } from './canvas-stack';

/** A colour written `#rrggbb`, as one of a grid's `pixels`. */
export function pixelOf(color: string, opacity = 1): number {
  const channel = (at: number) => parseInt(color.slice(at, at + 2), 16);
  return new Uint32Array(
    Uint8Array.of(channel(1), channel(3), channel(5), Math.round(255 * opacity)).buffer,
  )[0]!;
}

/** A raster over a whole scene, whose pixels are `cell` CSS pixels wide. */
export function pixelGrid({ context, view }: Scene, cell: number) {
  const image = new ImageData(Math.ceil(view.width / cell) || 1, Math.ceil(view.height / cell) || 1);
  const { width, height } = image;
  return {
    width,
    height,
    pixels: new Uint32Array(image.data.buffer),
    /** Of the pixel at a point of the scene; -1 outside the grid. */
    indexAt(x: number, y: number): number {
      const [column, row] = [Math.floor(x / cell), Math.floor(y / cell)];
      return column >= 0 && column < width && row >= 0 && row < height ? row * width + column : -1;
    },
    draw({ smooth = false } = {}): void {
      context.imageSmoothingEnabled = smooth;
      context.drawImage(canvasOf(image), 0, 0, width * cell, height * cell);
    },
  };
}
