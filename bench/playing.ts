import type { Page } from '@playwright/test';
import { withApp } from './browser';
import { type Benchmark, type Figure, median } from './figures';
import { CLIP_FRAMES, flightFile, mp4File, RATE } from './inputs';
import { chooseOnBarePage, openAndIndex } from './probes';

const FRAMES = 4800;
const PLAY_SECONDS = 20;
const DISPLAY_FRAME_MS = 1000 / 60;
/** A press of the arrow key, after steps that move the landing place through the GOP. */
const SEEKS = Array.from({ length: 15 }, (_, index) => ({ steps: 2, frame: (index + 1) * (5 * RATE + 2) }));

/** Presses keys at once, and gives the milliseconds until `frame` is in the picture. */
async function timeKeys(page: Page, keys: string[], frame: number): Promise<number> {
  await page.waitForTimeout(300);
  return page.evaluate(
    ({ keys, wanted }) => {
      const start = performance.now();
      for (const key of keys)
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      return probes.until(() => probes.frameShown() === wanted, start);
    },
    { keys, wanted: frame % CLIP_FRAMES },
  );
}

async function timeSeeks(page: Page): Promise<number> {
  const times = [];
  for (const { steps, frame } of SEEKS) {
    await timeKeys(page, Array(steps).fill('.'), frame - 5 * RATE);
    times.push(await timeKeys(page, ['ArrowRight'], frame));
  }
  return median(times);
}

/** From the start of a GOP to its 20th frame and back. */
async function timeSteps(page: Page): Promise<{ forward: number; back: number }> {
  await timeKeys(page, ['Home'], 0);
  const [forward, back] = [[], []] as [number[], number[]];
  for (let frame = 1; frame <= 20; frame++) forward.push(await timeKeys(page, ['.'], frame));
  for (let frame = 19; frame >= 0; frame--) back.push(await timeKeys(page, [','], frame));
  return { forward: median(forward) / DISPLAY_FRAME_MS, back: median(back) / DISPLAY_FRAME_MS };
}

async function playWithPlots(page: Page): Promise<{ dropped: number; longestTask: number }> {
  await page.getByRole('button', { name: 'Plot', exact: true }).click();
  for (const item of ['Platform Heading Angle', 'Slant Range'])
    await page.getByRole('dialog').getByText(item).click();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: /^Play\b/ }).click();
  await page.waitForTimeout(1000);
  return page.evaluate(
    async ({ seconds, rate }) => {
      const slider = document.querySelector('[role=slider]')!;
      const shown = new Set<string | null>();
      let longestTask = 0;
      new MutationObserver(() => shown.add(slider.ariaValueNow)).observe(slider, {
        attributeFilter: ['aria-valuenow'],
      });
      new PerformanceObserver((tasks) => {
        for (const { duration } of tasks.getEntries()) longestTask = Math.max(longestTask, duration);
      }).observe({ type: 'longtask' });
      const start = performance.now();
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      const due = Math.floor(((performance.now() - start) / 1000) * rate);
      return { dropped: 100 * Math.max(0, 1 - shown.size / due), longestTask };
    },
    { seconds: PLAY_SECONDS, rate: RATE },
  );
}

async function measureVideoElement(page: Page): Promise<{ seek: number; dropped: number }> {
  await chooseOnBarePage(page, await mp4File(FRAMES));
  const { seeks, dropped } = await page.evaluate(
    async ({ times, seconds }) => {
      const video = document.querySelector('video')!;
      const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
      const nextFrame = () =>
        new Promise((resolve) => video.requestVideoFrameCallback(() => setTimeout(resolve)));
      video.src = URL.createObjectURL(document.querySelector('input')!.files![0]!);
      await nextFrame();
      const seeks = [];
      for (const time of [...times, 0]) {
        await pause(300);
        const start = performance.now();
        video.currentTime = time;
        await nextFrame();
        seeks.push(performance.now() - start);
      }
      await video.play();
      await pause(seconds * 1000);
      const { droppedVideoFrames, totalVideoFrames } = video.getVideoPlaybackQuality();
      return { seeks: seeks.slice(0, -1), dropped: (100 * droppedVideoFrames) / totalVideoFrames };
    },
    { times: SEEKS.map(({ frame }) => (frame + 0.5) / RATE), seconds: PLAY_SECONDS },
  );
  return { seek: median(seeks), dropped };
}

export const run: Benchmark = async () => {
  const path = await flightFile('720p', FRAMES);
  const element = await withApp(({ page }) => measureVideoElement(page));
  return withApp(async ({ page }): Promise<Figure[]> => {
    await openAndIndex(page, path);
    await page.waitForSelector('[data-footprint=drawn]');
    const seek = await timeSeeks(page);
    const { forward, back } = await timeSteps(page);
    const { dropped, longestTask } = await playWithPlots(page);
    const twoFrames = { unit: 'display frames', target: { of: 'value', atMost: 2 } } as const;
    return [
      {
        work: 'Exact seek, 720p, 1 s GOP',
        value: seek,
        unit: 'ms',
        baseline: { name: '`<video>` on MP4', value: element.seek },
        target: { of: 'ratio', atMost: 1 },
      },
      { work: 'One frame forward', value: forward, ...twoFrames },
      { work: 'One frame back', value: back, ...twoFrames },
      {
        work: 'Frames dropped, 720p30 with map, table and plots',
        value: dropped,
        unit: '%',
        baseline: { name: '`<video>` alone', value: element.dropped },
        target: { of: 'value', atMost: 2 },
      },
      {
        work: 'Longest main-thread task then (0: none reached 50 ms)',
        value: longestTask,
        unit: 'ms',
        target: { of: 'value', atMost: 50 },
      },
    ];
  });
};
