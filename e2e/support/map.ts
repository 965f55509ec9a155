import { expect, type Page } from '@playwright/test';
import type { Rgb } from '../../synthetic/map-files';

type Pixel = [x: number, y: number];
type Place = readonly number[];

/** Of the dark theme. */
export const COLORS = {
  platform: [255, 255, 255],
  flown: [76, 195, 255],
  footprint: [255, 197, 61],
  markup: [95, 224, 176],
} satisfies Record<string, Rgb>;

const mercator = (lat: number) => Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360));
const degreesEast = (from: number, to: number) => ((to - from + 540) % 360) - 180;

export const midway = (a: Place, b: Place) => [a[0]! + degreesEast(a[0]!, b[0]!) / 2, (a[1]! + b[1]!) / 2];

/** Whether the screen has about this colour within `radius` of a pixel. */
export async function hasColorNear(
  page: Page,
  [x, y]: Pixel,
  color: Rgb,
  { radius = 3, tolerance = 45 } = {},
): Promise<boolean> {
  const { width, height } = page.viewportSize()!;
  if (x < radius || y < radius || x > width - radius || y > height - radius) return false;
  const shot = await page.screenshot({
    clip: { x: x - radius, y: y - radius, width: 2 * radius + 1, height: 2 * radius + 1 },
  });
  const rgba = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return [...context.getImageData(0, 0, image.width, image.height).data];
    },
    [...shot],
  );
  return rgba.some(
    (_, at) => at % 4 === 0 && color.every((part, i) => Math.abs(rgba[at + i]! - part) < tolerance),
  );
}

/** The map as a user sees it. It finds places by the cursor's read-out, so the coordinates must be decimal. */
export class MapProbe {
  private locate: ((place: Place) => Pixel) | null = null;

  constructor(private readonly page: Page) {}

  get panel() {
    return this.page.getByTestId('map');
  }

  /** Call it whenever the map has moved or changed size. */
  async survey(): Promise<void> {
    await expect(this.panel).toHaveAttribute('data-footprint', 'drawn');
    const { x, y, width, height } = (await this.panel.boundingBox())!;
    const a: Pixel = [Math.round(x + 0.3 * width), Math.round(y + 0.45 * height)];
    const b: Pixel = [Math.round(x + 0.95 * width), Math.round(y + 0.75 * height)];
    const [from, to] = [await this.placeAt(a), await this.placeAt(b)];
    this.locate = ([lon, lat]) => [
      a[0] + ((b[0] - a[0]) * degreesEast(from[0]!, lon!)) / degreesEast(from[0]!, to[0]!),
      a[1] +
        ((b[1] - a[1]) * (mercator(lat!) - mercator(from[1]!))) / (mercator(to[1]!) - mercator(from[1]!)),
    ];
  }

  pixelOf(place: Place): Pixel {
    const [x, y] = this.locate!(place);
    return [Math.round(x), Math.round(y)];
  }

  async click(place: Place): Promise<void> {
    await this.page.mouse.click(...this.pixelOf(place));
  }

  /** Waits until a place has this colour, or with `shown` false until it has not. */
  async expectColor(place: Place, color: Rgb, shown = true, tolerance?: number): Promise<void> {
    const look = () => hasColorNear(this.page, this.pixelOf(place), color, { tolerance });
    const lookAfresh = async () =>
      (await look()) === shown || (await this.survey(), (await look()) === shown);
    await expect.poll(lookAfresh, `${place} is ${shown ? '' : 'not '}coloured ${color}`).toBe(true);
  }

  private async placeAt(pixel: Pixel): Promise<Place> {
    const readout = this.page.getByTestId('map-cursor');
    await this.page.mouse.move(0, 0);
    await expect(readout).toBeHidden();
    await this.page.mouse.move(...pixel);
    return (await readout.innerText()).split(',').map(Number).reverse();
  }
}

/** The pixel of the screen at a place in the picture, which runs from 0 to 1 across and down. */
export async function picturePixel(page: Page, u: number, v: number): Promise<Pixel> {
  const { x, y, width, height } = (await page.getByTestId('video').boundingBox())!;
  return [Math.round(x + u * width), Math.round(y + v * height)];
}
