import type { Page } from '@playwright/test';
import { PIDS } from '../synthetic/carriage';
import { dropPackets, noise } from '../synthetic/damage';
import { mux } from '../synthetic/multiplex';
import { makeRecording } from '../synthetic/recording';
import { editUnits } from '../synthetic/repackage';
import { expectInStep, playUntil, press } from './support/sync';
import { expect, test } from './support/test';

const decodeWorkers = (page: Page) =>
  page.workers().filter((worker) => /(decode|ffmpeg)\.worker/.test(worker.url()));
const picturePanel = (page: Page) => page.getByRole('region', { name: 'Picture', exact: true });

test('scrubs to the exact frame, plays at the extreme speeds, stops at the end and loops', async ({
  app,
  page,
}) => {
  await app.open({ 'flight.ts': (await makeRecording({ frames: 300 })).bytes });
  await expectInStep(app, 0);
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  const box = (await timeline.boundingBox())!;
  await page.mouse.move(box.x + 0.3 * box.width, box.y + 5);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.75 * box.width, box.y + 5, { steps: 8 });
  await expect.poll(async () => Math.abs((await app.shown()).picture! - 224) < 14).toBe(true);
  await page.mouse.up();
  await expectInStep(app, (await app.shown()).picture!);

  await press(app, 'Home');
  await press(app, '[', 2);
  await expect(page.getByRole('button', { name: 'Speed 0.25×' })).toBeVisible();
  await expectInStep(app, 0);
  await playUntil(app, 3);
  await press(app, 'Space');
  await press(app, ']', 8);
  await expect(page.getByRole('button', { name: 'Speed 8×' })).toBeVisible();
  await playUntil(app, 299);
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();

  await press(app, '[', 3);
  await press(app, 'l');
  await press(app, ',', 5);
  await expectInStep(app, 294);
  await press(app, 'Space');
  await expect.poll(async () => (await app.shown()).picture).toBeLessThan(290);
  await expect(page.getByRole('button', { name: 'Pause', exact: true })).toBeVisible();
});

test('plays through damage, and says where the video is damaged or absent', async ({ app, page }) => {
  const recording = await makeRecording({ frames: 210 });
  const harmed = editUnits(recording, PIDS.video, (unit) => {
    if (unit.frame >= 90 && unit.frame < 180) return [];
    if (unit.frame !== 33) return unit;
    const payload = new Uint8Array(2000);
    payload.set(noise(2000));
    payload.set(unit.payload.subarray(0, 16));
    return { ...unit, payload };
  });
  const bytes = dropPackets(mux(harmed), ({ pid, indexInPid }) => pid === PIDS.video && indexInPid === 45);
  await app.open({ 'damaged.ts': bytes });
  await expectInStep(app, 0);
  await press(app, '.', 45);
  await expect(picturePanel(page)).toContainText('Damaged video');
  await press(app, '.', 15);
  await expectInStep(app, 60);
  await expect(picturePanel(page)).not.toContainText('Damaged video');

  await press(app, 'Home');
  await press(app, 'ArrowRight');
  await expect.poll(() => app.shown()).toEqual({ picture: null, metadata: 150 });
  await expect(picturePanel(page)).toContainText('There is no video at this time.');
  await press(app, '.');
  await expect.poll(() => app.shown()).toEqual({ picture: null, metadata: 151 });

  await press(app, 'Home');
  await expectInStep(app, 0);
  await playUntil(app, 209, null);
  await expectInStep(app, 209);
});

test('says when there is no video, or no KLV', async ({ app, page }) => {
  await app.open({ 'no-klv.ts': (await makeRecording({ klv: 'none' })).bytes });
  await expectInStep(app, 0, null);
  await expect(picturePanel(page)).toContainText('No KLV metadata');
  await app.open({ 'no-video.ts': (await makeRecording({ video: 'none' })).bytes });
  await expect(page.getByText('No video').first()).toBeVisible();
});

test('restarts a decoder that crashes or stalls, and leaves no worker behind on closing', async ({
  app,
  page,
}) => {
  await app.open({ 'flight.ts': (await makeRecording({ video: 'mpeg2', frames: 300 })).bytes });
  await expectInStep(app, 0);
  const decoder = () => decodeWorkers(page).find((worker) => worker.url().includes('decode.worker'))!;
  await decoder().evaluate(() => void setTimeout(() => self.close()));
  await press(app, 'ArrowRight');
  await expectInStep(app, 150);

  await decoder().evaluate(() => void setTimeout(() => reportError(new Error('A crash made by the test'))));
  await press(app, 'End');
  await expectInStep(app, 299);

  await page.getByRole('button', { name: 'Close the recording' }).click();
  await expect.poll(() => decodeWorkers(page).length).toBe(0);
});

test('says so when the fallback decoder cannot be fetched, and tries again', async ({ app, page }) => {
  await page.route('**/*.wasm', (route) => route.abort(), { times: 1 });
  await app.open({ 'flight.ts': (await makeRecording({ video: 'mpeg2' })).bytes });
  await expect(picturePanel(page)).toContainText('could not be loaded');
  await press(app, '.');
  await expectInStep(app, 1);
});

/** Runs in the page. Notes the pitch of each piece of sound as it is started. */
function listen() {
  const pitches: number[] = [];
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) {
    const samples = this.buffer!.getChannelData(0).subarray(10_000, 10_000 + this.buffer!.sampleRate / 2);
    pitches.push(samples.filter((sample, i) => sample < 0 !== samples[i + 1]! < 0).length);
    start.apply(this, args);
  };
  Object.assign(window, { pitches });
}

test('plays AAC and MP2 once unmuted, and plays the video whatever the audio holds', async ({
  app,
  page,
}) => {
  await page.addInitScript(listen);
  const heard = () => page.evaluate<number[]>('pitches');
  for (const audio of ['aac', 'mp2'] as const) {
    await app.visit();
    await app.open({ [`${audio}.ts`]: (await makeRecording({ audio })).bytes });
    await expectInStep(app, 0);
    await press(app, 'l');
    await playUntil(app, 5);
    expect(await heard()).toEqual([]);
    await page.getByRole('button', { name: 'Unmute' }).click();
    await expect.poll(async () => (await heard()).some((pitch) => Math.abs(pitch - 440) < 5)).toBe(true);
  }

  const garble = (unit) => ({ ...unit, payload: noise(unit.payload.length, unit.frame) });
  await app.open({
    'garbled.ts': mux(editUnits(await makeRecording({ audio: 'aac', firstFrame: 100 }), PIDS.audio, garble)),
  });
  await expectInStep(app, 100);
  await page.getByRole('button', { name: 'Unmute' }).click();
  await playUntil(app, 189);
});
