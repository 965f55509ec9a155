import type { Picture } from '../../playback/player';
import { enhance, type Enhancement, isEnhanced } from './enhance';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** With no GPU, drawing a 720p frame takes some 12 ms, and converting it into our own pixels about 2. */
const SLOW_DRAW_MS = 5;
const SLOW_DRAWS_TO_CONVERT = 3;

/** Setting a canvas's size clears and reallocates it, even if the size stays the same. */
function resize({ canvas }: Context, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** Puts pictures on a canvas, by the quickest way that this browser and machine have. */
export class PicturePainter {
  private slowDraws = 0;
  private canConvert = typeof VideoFrame !== 'undefined';
  private converted: ImageData | undefined;
  /** Reading pixels back from the canvas on screen would make the browser take it off the graphics card. */
  private workspace: OffscreenCanvasRenderingContext2D | undefined;

  constructor(private readonly context: CanvasRenderingContext2D) {}

  paint(picture: Picture | null, enhancement: Enhancement): void {
    const { context } = this;
    if (!picture) return context.reset();
    resize(context, picture.width, picture.height);
    if (isEnhanced(enhancement)) {
      const pixels = this.convert(picture) ?? this.readBack(picture);
      enhance(pixels, enhancement);
      return context.putImageData(pixels, 0, 0);
    }
    const pixels = this.slowDraws >= SLOW_DRAWS_TO_CONVERT && this.convert(picture);
    if (pixels) context.putImageData(pixels, 0, 0);
    else this.draw(picture);
  }

  private draw({ image, width, height }: Picture): void {
    const start = performance.now();
    this.context.drawImage(image, 0, 0, width, height);
    this.slowDraws = performance.now() - start > SLOW_DRAW_MS ? this.slowDraws + 1 : 0;
  }

  /** Null unless the pixels are there at once: later, they would miss the screen that has their metadata. */
  private convert({ image, width, height }: Picture): ImageData | null {
    if (!this.canConvert || !(image instanceof VideoFrame)) return null;
    if (image.visibleRect?.width !== width || image.visibleRect.height !== height) return null;
    if (this.converted?.width !== width || this.converted.height !== height)
      this.converted = new ImageData(width, height);
    const { data } = this.converted;
    data[data.length - 1] = 0;
    image.copyTo(data, { format: 'RGBA' }).catch(() => undefined);
    this.canConvert = data[data.length - 1] === 255;
    return this.canConvert ? this.converted : null;
  }

  private readBack({ image, width, height }: Picture): ImageData {
    this.workspace ??= new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
    resize(this.workspace, width, height);
    this.workspace.drawImage(image, 0, 0, width, height);
    return this.workspace.getImageData(0, 0, width, height);
  }
}
