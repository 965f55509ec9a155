import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { hasShared, readShared, sharedPath } from '../synthetic/shared-samples';
import {
  badge,
  expect,
  expectDecoder,
  expectPacketCount,
  makeFeed,
  SEGMENT_FRAMES,
  test,
  watchUntil,
} from './support/live';
import { LONG_FEED, segmentedFeed } from './support/segments';

const COMMAND = fileURLToPath(new URL('../dist/cli/groundtrack.js', import.meta.url));
const playhead = async (page) => Number(await page.getByRole('slider').first().getAttribute('aria-valuenow'));

test('pause, step and go back through the window, go live, and record', async ({ app, page, serve }) => {
  const origin = await serve([await segmentedFeed(LONG_FEED)], { window: 40 });
  origin.publish(20);
  await app.visit({ src: origin.url });
  const [first] = await watchUntil(app, 1);
  expect(first).toBeGreaterThan(15 * SEGMENT_FRAMES);

  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Go live' })).toBeVisible();
  // Where it paused depends on the machine's speed, so the steps start from a known frame.
  for (const [key, frame] of [
    ['Home', 0],
    ['ArrowRight', 150],
    [',', 149],
    ['.', 150],
    ['ArrowLeft', 0],
    ['ArrowRight', 150],
  ]) {
    await page.keyboard.press(key);
    await app.expectFrame(frame);
  }

  await page.getByRole('button', { name: 'Record', exact: true }).click();
  origin.run(30);
  await expect(badge(page)).toContainText('behind');
  await page.getByRole('button', { name: 'Go live' }).click();
  await watchUntil(app, 20 * SEGMENT_FRAMES);
  origin.publish(30 - origin.published);
  await watchUntil(app, 28 * SEGMENT_FRAMES);
  await page.getByRole('tab', { name: 'Packets' }).click();
  await expect(page.getByText(/^4(3[6-9]|4\d|50) packets$/), 'the last segment is in').toBeVisible();
  await page.getByRole('tab', { name: 'Metadata' }).click();
  const { name, bytes } = await app.download(() => page.getByRole('button', { name: /^Stop/ }).click());
  expect(name).toBe('feed-20240514T173010Z.ts');

  await app.open({ [name]: bytes });
  await app.expectFrame(150);
  await expectPacketCount(page, 300);
});

test('the history keeps to its length, and a paused frame that leaves it says so', async ({
  app,
  page,
  serve,
}) => {
  await page.addInitScript(() => localStorage.setItem('groundtrack.live', '{"historySeconds":5}'));
  const origin = await serve([await segmentedFeed(LONG_FEED)], { window: 40 });
  origin.publish(4);
  await app.visit({ src: origin.url, t: '0' });
  await app.expectFrame(0);
  origin.publish(26);
  await expect(page.getByText('has left the history')).toBeVisible();
  await expect.poll(() => origin.requests).toContain('/0/29.seg');
  await expect.poll(async () => (await app.shown()).picture).toBeGreaterThan(19 * SEGMENT_FRAMES);
  await watchUntil(app, 22 * SEGMENT_FRAMES);
  await page.getByRole('button', { name: 'Feed settings' }).click();
  await expect(page.getByLabel('History')).toHaveValue('5');
  await expect(page.getByRole('button', { name: /^Save [56] s/ })).toBeVisible();
});

async function withStream(path, use) {
  const child = spawn(process.execPath, [COMMAND, 'stream', path, '--port', '0']);
  const exited = once(child, 'exit');
  try {
    const [output] = await once(child.stdout, 'data');
    await use(/http:\S+/.exec(String(output))[0]);
  } finally {
    child.kill();
    await exited;
  }
}

test('groundtrack stream serves a recording and the page that plays it', async ({ app, page, site }) => {
  await withStream(site.host('flight.ts', (await makeFeed()).bytes).path, async (url) => {
    await page.goto(url);
    await watchUntil(app, 119);
    await expectPacketCount(page, 120);
  });
});

for (const [name, packets, seconds] of [
  ['osh_uas.ts', 277, 9],
  ['ddf_stream.ts', 81, 4.5],
]) {
  test(`${name} plays through groundtrack stream`, async ({ page }) => {
    test.skip(!hasShared, 'The shared samples are absent.');
    await withStream(sharedPath(`samples/public/${name}`), async (url) => {
      await page.goto(url);
      await expect.poll(() => playhead(page), { timeout: 60_000 }).toBeGreaterThan(seconds);
      await expectPacketCount(page, packets);
      await expectDecoder(page, /H\.264/);
    });
  });
}

test('hls_wrap plays through its wrap', async ({ app, page, site }) => {
  test.skip(!hasShared, 'The shared samples are absent.');
  site.addRoute((path) =>
    path.startsWith('/hls_wrap/')
      ? (_, response) => void response.end(readShared(`samples/public${path}`))
      : undefined,
  );
  await app.visit({ src: '/hls_wrap/playlist.m3u8', t: '8.5' });
  await expectDecoder(page, /hls\.js/);
  await page.keyboard.press('m');
  await page.keyboard.press('Space');
  await expect.poll(() => playhead(page)).toBeGreaterThan(11);
  await expectDecoder(page, /hls\.js/);
});
