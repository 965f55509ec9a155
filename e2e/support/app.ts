import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { readBars } from '../../synthetic/bars';
import type { Site } from './site';

/** Names and contents. */
type Files = Record<string, Uint8Array | string>;

/** Not a secure context, so the browser withholds WebCodecs. No request for it leaves the test. */
export const PLAIN_HTTP_HOST = 'groundtrack.test';

/** What a user does with the page, and what they see on it. */
export class App {
  constructor(
    readonly page: Page,
    readonly site: Site,
  ) {}

  /** Loads the page, with URL parameters such as `{ src, t: '1.5' }`. */
  async visit(parameters: Record<string, string> | string[][] = {}) {
    await this.page.goto(`${this.site.url}?${new URLSearchParams(parameters)}`);
  }

  async visitOnPlainHttp() {
    const { origin, pathname } = new URL(this.site.url);
    await this.page.context().route(`http://${PLAIN_HTTP_HOST}/**`, async (route) => {
      const url = origin + new URL(route.request().url()).pathname;
      await route.fulfill({ response: await route.fetch({ url }) });
    });
    await this.page.goto(`http://${PLAIN_HTTP_HOST}${pathname}`);
  }

  /** Chooses the files together, after loading the page if need be. */
  async open(files: Files) {
    if (this.page.url() === 'about:blank') await this.visit();
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    }));
    await this.page.locator('input[type=file]').first().setInputFiles(chosen);
  }

  /** The frame number in the picture's bars and the one in the metadata's Mission ID, read at one instant. */
  async shown(): Promise<{ picture: number | null; metadata: number | null }> {
    const { row, text } = await this.page.evaluate(lookAtPage);
    const missionId = /F(\d{5})/.exec(text);
    return { picture: readBars(row), metadata: missionId && Number(missionId[1]) };
  }

  /** Waits until the picture shows this frame. */
  async expectPicture(frame: number) {
    await expect
      .poll(async () => (await this.shown()).picture, `frame ${frame} is in the picture`)
      .toBe(frame);
  }

  /** Waits until both picture and metadata show this frame. */
  async expectFrame(frame: number) {
    await expect.poll(() => this.shown()).toEqual({ picture: frame, metadata: frame });
  }

  /** Does something that saves a file, and gives that file. */
  async download(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

/** Runs in the page. Gives the middle row of the picture as RGBA, and the text of the metadata. */
function lookAtPage() {
  const SAMPLES = 96;
  const picture = document.querySelector<HTMLCanvasElement>(
    'canvas[data-testid=video], [data-testid=video] canvas',
  );
  const context = new OffscreenCanvas(SAMPLES, 1).getContext('2d', { willReadFrequently: true })!;
  if (picture?.width) context.drawImage(picture, 0, picture.height >> 1, picture.width, 1, 0, 0, SAMPLES, 1);
  return {
    row: [...context.getImageData(0, 0, SAMPLES, 1).data],
    text: document.querySelector('[data-testid=metadata]')?.textContent ?? '',
  };
}
