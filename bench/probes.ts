// What the benchmarks watch from inside the page, where the clock is not blurred by the link to the browser.
import type { Page } from '@playwright/test';
import { BAR_COUNT } from '../synthetic/bars';
import { openPaths } from './browser';

export interface Probes {
  /** The number in the bars across the picture; null if there is no picture. */
  frameShown(): number | null;
  /** Milliseconds from `start` to the animation frame in which `holds` first gives true. */
  until(holds: () => boolean, start: number): Promise<number>;
  /** When files were last chosen. */
  chosenAt: number;
}

declare global {
  const probes: Probes;
}

function install(barCount: number): void {
  const row = new OffscreenCanvas(barCount * 3, 1).getContext('2d', { willReadFrequently: true })!;
  const installed: Probes = {
    chosenAt: NaN,
    frameShown() {
      const picture = document.querySelector<HTMLCanvasElement>('canvas[data-testid=video]');
      if (!picture?.width) return null;
      row.clearRect(0, 0, barCount * 3, 1);
      row.drawImage(picture, 0, picture.height >> 1, picture.width, 1, 0, 0, barCount * 3, 1);
      const { data } = row.getImageData(0, 0, barCount * 3, 1);
      let frame = 0;
      for (let bit = 0; bit < barCount; bit++) {
        const redOverGreen = data[(bit * 3 + 1) * 4]! - data[(bit * 3 + 1) * 4 + 1]!;
        if (Math.abs(redOverGreen) < 100) return null;
        if (redOverGreen > 0) frame += 2 ** bit;
      }
      return frame;
    },
    async until(holds, start) {
      while (!holds()) {
        // The task after an animation frame sees what was drawn in it.
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      }
      return performance.now() - start;
    },
  };
  addEventListener('change', () => (installed.chosenAt = performance.now()), true);
  Object.assign(window, { probes: installed });
}

export async function installProbes(page: Page): Promise<void> {
  await page.evaluate(install, BAR_COUNT);
}

/** Opens a file, and gives the milliseconds until it is all indexed. */
export async function openAndIndex(page: Page, path: string): Promise<number> {
  await installProbes(page);
  await openPaths(page, path);
  return page.evaluate(() => {
    const isIndexed = () =>
      !!document.querySelector('[role=slider]') && !document.querySelector('[role=progressbar]');
    return probes.until(isIndexed, probes.chosenAt);
  });
}

/** Replaces the page by a bare file input with this file chosen, for a baseline that has none of our code. */
export async function chooseOnBarePage(page: Page, path: string): Promise<void> {
  // The app's Content-Security-Policy would outlive its content.
  await page.goto('about:blank');
  await page.setContent('<input type="file"><video muted width="440"></video>');
  await openPaths(page, path);
}
