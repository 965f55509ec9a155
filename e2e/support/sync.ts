import { expect } from '@playwright/test';
import type { App } from './app';

export interface Expected {
  first?: number;
  last?: number;
  /** How many frames the metadata may be from the picture. Null where it names no frame. */
  slack?: number | null;
}

const QUICKLY = { intervals: [10] };

/** Waits for this picture, and then demands that the metadata is already its own. */
export async function expectInStep(app: App, frame: number, slack: number | null = 0) {
  let shown = await app.shown();
  const picture = async () => (shown = await app.shown()).picture;
  await expect.poll(picture, { message: `frame ${frame} is shown`, ...QUICKLY }).toBe(frame);
  if (slack !== null)
    expect(Math.abs((shown.metadata ?? NaN) - frame), 'frames out of step').toBeLessThanOrEqual(slack);
}

export async function press(app: App, key: string, times = 1) {
  for (let i = 0; i < times; i++) await app.page.keyboard.press(key);
}

/** Plays until this frame or a later one, checking every look at the page, and gives the frames seen. */
export async function playUntil(app: App, frame: number, slack: number | null = 0) {
  const seen: Awaited<ReturnType<App['shown']>>[] = [];
  await press(app, 'Space');
  const picture = async () => seen[seen.push(await app.shown()) - 1]!.picture ?? -1;
  await expect.poll(picture, { timeout: 60_000, ...QUICKLY }).toBeGreaterThanOrEqual(frame);
  const pictured = seen.filter(({ picture }) => picture !== null);
  if (slack !== null) {
    expect(
      pictured.filter(({ picture, metadata }) => !(Math.abs(picture! - (metadata ?? NaN)) <= slack)),
    ).toEqual([]);
  }
  return pictured.map(({ picture }) => picture!);
}

/** Steps, seeks and plays in the recording that has just been opened, across its last GOP boundary. */
export async function expectSyncThroughout(app: App, { first = 0, last = 89, slack = 0 }: Expected = {}) {
  await expectInStep(app, first, slack);
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);
  for (const frame of [first + 1, first + 2]) {
    await press(app, '.');
    await expectInStep(app, frame, slack);
  }
  await press(app, 'End');
  await expectInStep(app, last, slack);
  await press(app, ',', 28);
  for (let frame = last - 29; frame >= last - 32; frame--) {
    await press(app, ',');
    await expectInStep(app, frame, slack);
  }
  const seen = await playUntil(app, last - 26, slack);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
}
