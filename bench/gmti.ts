import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { concatBytes } from '../src/formats/bytes';
import { offsetPlace } from '../synthetic/camera';
import { CENTER, dwell, job, mission, packet, report, START_MS } from '../synthetic/gmti';
import { seededRandom } from '../synthetic/random';
import { type BrowserRig, megabytesInUse, openPaths, withApp } from './browser';
import { type Benchmark, type Figure, median } from './figures';
import { flightFile } from './inputs';
import { openAndIndex } from './probes';

const [DWELLS, REPORTS_PER_DWELL] = [10_000, 100];
const FLIGHT_FRAMES = 4800;
/** All of them are in the default trail at 15 s, and no fewer than 700,000 on the way there. */
const [FIRST_SECOND, SECONDS] = [-35, 50];
const PLAY_SECONDS = 12;
const ROUNDS = 3;

/** A beam that sweeps over the ground that the flight looks at. */
function millionReports(): Uint8Array {
  const random = seededRandom(1);
  const spread = (metres: number) => 2 * metres * (random() - 0.5);
  const dwells = Array.from({ length: DWELLS }, (_, index) => {
    const beam = offsetPlace(CENTER, ((index % 25) - 12) * 240, 0);
    const records = Array.from({ length: REPORTS_PER_DWELL }, () =>
      report(offsetPlace(beam, spread(120), spread(3000)), { 'D32.7': spread(25), 'D32.9': 20 + spread(15) }),
    );
    const milliseconds = START_MS + 1000 * (FIRST_SECOND + (index * SECONDS) / DWELLS);
    return packet([dwell(milliseconds, records, { D24: beam[1], D25: beam[0], D27: 0.35 })]);
  });
  return concatBytes([packet([mission(), job()]), ...dwells]);
}

/** Frames shown in a second, from the start of the flight. */
async function frameRate(page: Page): Promise<number> {
  await page.getByRole('slider').first().press('Home');
  await page.getByRole('button', { name: /^Play\b/ }).click();
  await page.waitForTimeout(1000);
  const rate = await page.evaluate(async (seconds) => {
    const slider = document.querySelector('[role=slider]')!;
    const shown = new Set<string | null>();
    const observer = new MutationObserver(() => shown.add(slider.ariaValueNow));
    observer.observe(slider, { attributeFilter: ['aria-valuenow'] });
    const start = performance.now();
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    observer.disconnect();
    return (1000 * shown.size) / (performance.now() - start);
  }, PLAY_SECONDS);
  await page.getByRole('button', { name: /^Pause\b/ }).click();
  return rate;
}

/** Milliseconds until the last dwell is counted. The playhead must be past it. */
async function timeOpening(page: Page, path: string): Promise<number> {
  await openPaths(page, path);
  return page.evaluate(
    (count) => {
      const isShown = () => document.querySelector('[data-testid=gmti-count]')?.textContent === count;
      return probes.until(isShown, probes.chosenAt);
    },
    String(DWELLS * REPORTS_PER_DWELL),
  );
}

async function measure(rig: BrowserRig, flight: string, reports: string) {
  const { page } = rig;
  await openAndIndex(page, flight);
  await page.waitForSelector('[data-footprint=drawn]');
  const without = await frameRate(page);
  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight'])
    await page.getByRole('slider').first().press(key);
  const before = await megabytesInUse(rig);
  const milliseconds = await timeOpening(page, reports);
  const megabytes = (await megabytesInUse(rig)) - before;
  const trail = await frameRate(page);

  await page.getByTestId('gmti-count').click();
  await page.getByRole('button', { name: 'Mission density' }).click();
  await page.getByRole('tab', { name: 'Metadata' }).click();
  return { without, milliseconds, megabytes, trail, density: await frameRate(page) };
}

export const run: Benchmark = async ([rounds = ROUNDS]) => {
  const folder = mkdtempSync(join(tmpdir(), 'groundtrack-'));
  const reports = join(folder, 'million.4607');
  const flight = await flightFile('720p', FLIGHT_FRAMES);
  const results: Awaited<ReturnType<typeof measure>>[] = [];
  try {
    writeFileSync(reports, millionReports());
    while (results.length < Number(rounds))
      results.push(await withApp((rig) => measure(rig, flight, reports)));
  } finally {
    rmSync(folder, { recursive: true });
  }

  const middle = (name: keyof (typeof results)[number]) => median(results.map((result) => result[name]));
  const playback = (work: string, value: number): Figure => ({
    work,
    value,
    unit: 'frames/s',
    baseline: { name: 'no GMTI', value: middle('without') },
    target: { of: 'ratio', atLeast: 0.8 },
  });
  return [
    {
      work: 'Open 1 million GMTI reports',
      value: middle('milliseconds'),
      unit: 'ms',
      target: { of: 'value', atMost: 2000 },
    },
    {
      work: 'Memory that they add',
      value: middle('megabytes'),
      unit: 'MB',
      target: { of: 'value', atMost: 150 },
    },
    playback('720p30 over them, as a trail', middle('trail')),
    playback('720p30 over them, as density', middle('density')),
  ];
};
