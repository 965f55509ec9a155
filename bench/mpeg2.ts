// npm run bench -- mpeg2 [SPEED]: ten minutes of MPEG-2, through the WebAssembly decoder.
import { TICKS_PER_SECOND } from '../src/formats/mpegts/clock';
import { mux } from '../synthetic/multiplex';
import { makeRecording } from '../synthetic/recording';
import { jumpPts } from '../synthetic/repackage';
import { megabytesInUse, openPaths, withApp } from './browser';
import type { Benchmark } from './figures';

const CLIP_SECONDS = 10;
const SECONDS = 600;
const SPEEDS = [1, 2, 4, 8];

async function tenMinutes(): Promise<Uint8Array> {
  const clip = await makeRecording({
    video: 'mpeg2',
    width: 720,
    height: 480,
    gop: 15,
    frames: 30 * CLIP_SECONDS,
  });
  const copies = Array.from({ length: SECONDS / CLIP_SECONDS }, (_, copy) =>
    jumpPts(clip, 0, copy * CLIP_SECONDS * TICKS_PER_SECOND),
  );
  return mux({ programs: clip.programs, units: copies.flatMap(({ units }) => units) });
}

export const run: Benchmark = async ([speed = '1']) => {
  const bytes = await tenMinutes();
  return withApp(async (rig) => {
    const { page, site } = rig;
    let faults = 0;
    page.on('pageerror', () => faults++);
    const playUntil = (seconds: number) =>
      page.waitForFunction(
        (time) => Number(document.querySelector('[role=slider]')?.ariaValueNow) >= time,
        seconds,
        {
          polling: 500,
          timeout: 0,
        },
      );

    await openPaths(page, site.host('mpeg2.ts', bytes).path);
    await page.locator('[data-testid=video][width]').waitFor();
    for (let step = 0; step < SPEEDS.indexOf(Number(speed)); step++) await page.keyboard.press(']');
    const started = performance.now();
    await page.keyboard.press('Space');
    await playUntil(SECONDS / 5);
    const early = await megabytesInUse(rig);
    await playUntil(SECONDS - 20);
    const late = await megabytesInUse(rig);
    await playUntil(SECONDS - 0.1);
    const elapsed = (performance.now() - started) / 1000;
    await page.getByRole('tab', { name: /Health/ }).click();
    faults += await page
      .getByTestId('findings')
      .getByText(/decoder crashed|too damaged/)
      .count();

    const work = `Ten minutes of 480p MPEG-2 at ${speed}×`;
    return [
      { work, value: elapsed, unit: 's', baseline: { name: 'asked for', value: SECONDS / Number(speed) } },
      { work: `${work}: kinds of fault`, value: faults, unit: '', target: { of: 'value', atMost: 0 } },
      {
        work: `${work}: memory near the end`,
        value: late,
        unit: 'MB',
        baseline: { name: 'after two minutes', value: early },
        target: { of: 'ratio', atMost: 1.1 },
      },
    ];
  });
};
