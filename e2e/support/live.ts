import type { Page } from '@playwright/test';
import type { Packaged } from '../../synthetic/hls/packaging';
import type { PlaylistStyle } from '../../synthetic/hls/playlist-text';
import { TestOrigin } from '../../synthetic/hls/test-origin';
import { makeRecording, type RecordingOptions } from '../../synthetic/recording';
import type { App } from './app';
import { test as base, expect } from './test';

/** Half-second segments keep the tests short. */
export const SEGMENT_FRAMES = 15;

export function makeFeed(options: Partial<RecordingOptions> = {}) {
  return makeRecording({ frames: 120, gop: SEGMENT_FRAMES, ...options });
}

type Serve = (variants: Packaged[], style?: Partial<PlaylistStyle>) => Promise<TestOrigin>;

/** `serve` starts an origin on another port than the app's, so every request is subject to CORS. */
export const test = base.extend<{ serve: Serve }>({
  serve: async ({ page }, use) => {
    const origins: TestOrigin[] = [];
    await use(async (variants, style) => {
      origins.push(await TestOrigin.start(variants, style));
      return origins.at(-1)!;
    });
    await page.close();
    await Promise.all(origins.map((origin) => origin.close()));
  },
});

/**
 * Watches the picture until it reaches this frame, and fails if its metadata was ever another frame's.
 * Gives the frames that it saw.
 */
export async function watchUntil(app: App, frame: number, slack = 0): Promise<number[]> {
  const seen = new Set<number>();
  const disagreements: string[] = [];
  const look = async () => {
    const { picture, metadata } = await app.shown();
    if (picture === null) return -1;
    seen.add(picture);
    if (!(Math.abs(picture - (metadata ?? NaN)) <= slack)) disagreements.push(`${picture} with ${metadata}`);
    return picture;
  };
  await expect.poll(look, { intervals: [25], timeout: 60_000 }).toBeGreaterThanOrEqual(frame);
  expect(disagreements).toEqual([]);
  return [...seen];
}

export const badge = (page: Page) => page.getByTestId('live-badge');

export async function expectPacketCount(page: Page, count: number) {
  await page.getByRole('tab', { name: 'Packets' }).click();
  await expect(page.getByText(`${count} packets`, { exact: true })).toBeVisible();
  await page.getByRole('tab', { name: 'Metadata' }).click();
}

export async function expectDecoder(page: Page, name: RegExp) {
  await page.getByRole('button', { name: 'Feed settings' }).click();
  await expect(page.getByRole('dialog', { name: 'Feed' })).toContainText(name);
  await page.keyboard.press('Escape');
}

export { expect };
