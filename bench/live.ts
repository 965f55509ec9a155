// npm run bench -- live [MINUTES]
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { parseStreamArguments, startStream } from '../src/cli/stream/command';
import { App } from '../e2e/support/app';
import { makeRecording } from '../synthetic/recording';
import { megabytesInUse, withApp } from './browser';
import { type Benchmark, type Figure, median } from './figures';

const SEGMENT_SECONDS = 2;
const RATE = 30;
const LOOP_FRAMES = 1800;
/** The history is a tenth of the run, and memory is compared from when it has been full for as long again. */
const HISTORY_SHARE = 0.1;
const MEMORY_SAMPLES = 20;

const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]!;

async function heapMegabytes(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 1024 ** 2;
}

function growth(work: string, megabytes: number[]): Figure {
  console.error(
    `${work}, and before: ${megabytes
      .toReversed()
      .map((size) => size.toFixed(1))
      .join(' ')}`,
  );
  const settled = megabytes.slice(2 * HISTORY_SHARE * MEMORY_SAMPLES);
  const baseline = { name: 'once the history was full', value: median(settled.slice(0, 3)) };
  return {
    work,
    value: median(settled.slice(-3)),
    unit: 'MB',
    baseline,
    target: { of: 'ratio', atMost: 1.1 },
  };
}

/**
 * Loops a synthetic flight through `groundtrack stream`. The delay is taken from the pixels: from when an
 * encoder would have made the frame to when it is on screen.
 */
export const run: Benchmark = async ([minutes = '20']) => {
  const seconds = Number(minutes) * 60;
  const { bytes } = await makeRecording({ frames: LOOP_FRAMES, gop: SEGMENT_SECONDS * RATE });
  return withApp(async (rig) => {
    const { page, site } = rig;
    const app = new App(page, site);
    const historySeconds = Math.max(10, seconds * HISTORY_SHARE);
    await page.evaluate(
      (value) => localStorage.setItem('groundtrack.live', value),
      JSON.stringify({ historySeconds }),
    );
    const options = parseStreamArguments([
      site.host('flight.ts', bytes).path,
      '--loop',
      '--port',
      '0',
      '--segment',
      `${SEGMENT_SECONDS}`,
    ]);
    const stream = await startStream(options, () => undefined, console.error);
    // It has just published its first segment.
    const started = performance.now() / 1000 - SEGMENT_SECONDS;
    const elapsed = () => performance.now() / 1000 - started;
    const delays: number[] = [];
    const memory: number[] = [];
    const heap: number[] = [];
    let disagreements = 0;
    try {
      await app.visit({ src: stream.playlistUrl });
      while ((await app.shown()).picture === null) await sleep(250);
      for (; elapsed() < seconds; await sleep(900)) {
        const { picture, metadata } = await app.shown();
        delays.push((elapsed() - (picture ?? 0) / RATE) % (LOOP_FRAMES / RATE));
        if (picture === null || picture !== metadata) disagreements++;
        if (elapsed() < ((memory.length + 1) * seconds) / (MEMORY_SAMPLES + 1)) continue;
        memory.push(await megabytesInUse(rig));
        heap.push(await heapMegabytes(page));
      }
    } finally {
      await stream.close();
    }
    const inSegments = (share: number) => ({
      value: percentile(delays, share) / SEGMENT_SECONDS,
      unit: 'segments',
    });
    return [
      {
        work: `Live delay over ${minutes} minutes, median`,
        ...inSegments(0.5),
        target: { of: 'value', atMost: 3 },
      },
      { work: 'Live delay, 99th percentile', ...inSegments(0.99), target: { of: 'value', atMost: 3 } },
      { work: 'Live delay, longest', ...inSegments(1) },
      growth('Memory at the end of the live run', memory),
      growth('Script heap at the end of the live run', heap),
      {
        work: `Pictures with another frame's metadata, of ${delays.length}`,
        value: disagreements,
        unit: 'pictures',
        target: { of: 'value', atMost: 0 },
      },
    ];
  });
};
