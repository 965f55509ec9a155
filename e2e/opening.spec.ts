import { createServer } from 'node:http';
import { concatBytes } from '../src/formats/bytes';
import { mux } from '../synthetic/multiplex';
import { makeRecording } from '../synthetic/recording';
import { combinePrograms, jumpPts } from '../synthetic/repackage';
import { expect, test } from './support/test';

const timelineOf = (page) => page.getByRole('slider', { name: /time/i });

test('consecutive files play as one recording, whatever their names', async ({ app, page }) => {
  const [first, second] = [await makeRecording(), await makeRecording({ firstFrame: 90, firstPts: 5000 })];
  await app.open({ 'a.ts': second.bytes, 'b.ts': first.bytes });
  await app.expectFrame(0);
  await page.keyboard.press('ArrowRight');
  await app.expectFrame(150);
});

test('bare KLV serves a video that has none, dropped with it or after it', async ({ app, page }) => {
  const { bytes, packets } = await makeRecording({ klv: 'none', stamps: true });
  await app.open({ 'video.ts': bytes, 'metadata.bin': concatBytes(packets) });
  await app.expectFrame(0);

  await app.open({ 'alone.ts': bytes });
  await expect.poll(() => app.shown()).toEqual({ picture: 0, metadata: null });
  await page.keyboard.press('End');
  await app.expectPicture(89);
  await app.open({ 'metadata.bin': concatBytes(packets) });
  await app.expectFrame(89);
});

test('what is dropped while a recording is opening goes with it', async ({ app, page, site }) => {
  const { bytes, packets } = await makeRecording({ klv: 'none', stamps: true });
  let release;
  const dropped = new Promise((resolve) => (release = resolve));
  await page.route('**/video.ts', (route) => dropped.then(() => route.continue()));
  await app.visit({ src: site.host('video.ts', bytes).url });
  await app.open({ 'metadata.bin': concatBytes(packets) });
  release();
  await app.expectFrame(0);
});

test('another program can be chosen', async ({ app, page }) => {
  const programs = combinePrograms(
    await makeRecording(),
    await makeRecording({ firstFrame: 90, firstPts: 5000 }),
  );
  await app.open({ 'two.ts': mux(programs) });
  await app.expectFrame(0);
  await page.getByRole('button', { name: /streams/i }).click();
  await page
    .getByText(/Program 2/)
    .first()
    .click();
  await app.expectFrame(90);
});

test('a bad file or address leaves what is open as it is, and says why', async ({ app, page, site }) => {
  await app.visit({ src: `${site.url}missing.ts` });
  await expect(page.getByRole('alert')).toContainText('not found (HTTP 404)');

  const { bytes } = await makeRecording();
  const withoutCors = createServer((_, response) => response.end(bytes)).listen(0, '127.0.0.1');
  await new Promise((resolve) => withoutCors.on('listening', resolve));
  await app.visit({ src: `http://127.0.0.1:${withoutCors.address().port}/a.ts` });
  await expect(page.getByRole('alert')).toContainText('CORS');
  withoutCors.close().closeAllConnections();

  await app.open({ 'good.ts': bytes });
  await app.expectFrame(0);
  await app.open({ 'old.mpg': Uint8Array.of(0, 0, 1, 0xba, 0x44) });
  await expect(page.getByText(/old.mpg is an MPEG program stream.*ffmpeg/)).toBeVisible();
  await app.expectFrame(0);
});

test('a seek past the indexed part shows that frame with its metadata', async ({ app, page, site }) => {
  const clip = await makeRecording({ rate: 1 });
  const bytes = mux(...Array.from({ length: 120 }, (_, index) => jumpPts(clip, 0, index * 90 * 90_000)));
  const held = [];
  const isHeld = (start) => start > 500_000 && start < 1_000_000;
  site.addRoute((path) =>
    path === '/slow.ts'
      ? (request, response) => {
          const [start, last] = request.headers.range.match(/\d+/g).map(Number);
          const body = bytes.subarray(start, last + 1);
          const headers = { 'Content-Range': `bytes ${start}-${start + body.length - 1}/${bytes.length}` };
          const answer = () => response.writeHead(206, headers).end(body);
          if (isHeld(start)) held.push(answer);
          else answer();
        }
      : undefined,
  );

  await app.visit({ src: '/slow.ts', t: '7010' });
  await app.expectFrame(7010 % 90);
  await expect(page.getByRole('progressbar', { name: 'Indexing' })).toBeVisible();
  await page.keyboard.press('.');
  await app.expectFrame(7011 % 90);

  await expect
    .poll(() => {
      for (const answer of held.splice(0)) answer();
      return page.getByRole('progressbar').count();
    })
    .toBe(0);
  await expect(timelineOf(page)).toHaveAttribute('aria-valuemax', String(120 * 90 - 1));
  await app.expectFrame(7011 % 90);
});

test('a crashed metadata worker is replaced', async ({ app, page }) => {
  await page.addInitScript(() => {
    let hasCrashed = false;
    window.Worker = class extends Worker {
      constructor(url, options) {
        const crashes = options?.name === 'ingest' && !hasCrashed;
        hasCrashed ||= crashes;
        super(crashes ? 'missing.js' : url, options);
      }
    };
  });
  await app.open({ 'flight.ts': (await makeRecording()).bytes });
  await app.expectFrame(0);
});

test('opening over, or cancelling, at any moment leaves no worker behind', async ({ app, page }) => {
  const [first, second] = [await makeRecording({ video: 'mpeg2' }), await makeRecording({ firstFrame: 90 })];
  const ownWorkers = () => page.workers().filter((worker) => !worker.url().includes('maplibre')).length;
  for (const milliseconds of [0, 20, 80, 300]) {
    await app.open({ 'first.ts': first.bytes });
    await page.waitForTimeout(milliseconds);
    await app.open({ 'second.ts': second.bytes });
  }
  await app.expectFrame(90);
  await page.getByRole('button', { name: /^Close/ }).click();
  await expect.poll(ownWorkers).toBe(0);
});

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the app starts and plays offline after a first visit', async ({ app, page, context }) => {
    await app.visit();
    await page.evaluate(() => navigator.serviceWorker.ready);
    await context.setOffline(true);
    await app.visit();
    await app.open({ 'flight.ts': (await makeRecording()).bytes });
    await app.expectFrame(0);
    await expect(page.getByTestId('map-scale')).toBeVisible();
  });
});
