import { PIDS } from '../synthetic/carriage';
import { noise } from '../synthetic/damage';
import { editUnits } from '../synthetic/repackage';
import { concatBytes } from '../src/formats/bytes';
import { PLAIN_HTTP_HOST } from './support/app';
import { badge, expect, expectPacketCount, makeFeed, SEGMENT_FRAMES, test, watchUntil } from './support/live';
import { cut, LONG_FEED, segmentedFeed } from './support/segments';

const picture = (page) => page.getByRole('region', { name: 'Picture' });

async function start(app, serve, packaged) {
  const origin = await serve([packaged], { window: 40 });
  origin.publish(4);
  await app.visit({ src: origin.url });
  await watchUntil(app, 1);
  await expect.poll(() => origin.requests).toContain('/0/3.seg');
  return origin;
}

/** Publishes up to this many segments in real time, and watches until the last but one is reached. */
async function playTo(app, origin, segments, firstFrame = 0) {
  origin.run(segments);
  await watchUntil(app, firstFrame + (segments - 2) * SEGMENT_FRAMES);
}

test('a stalled playlist, a slow segment and a missing one are each named and got over', async ({
  app,
  page,
  serve,
}) => {
  const origin = await start(app, serve, await segmentedFeed(LONG_FEED));
  await expect(badge(page)).toContainText('No feed for');
  await expect(picture(page)).toContainText('nothing new in its playlist');
  await expect(page.getByText('Not current.')).toBeVisible();
  await playTo(app, origin, 8);

  let release;
  const held = new Promise((resolve) => (release = resolve));
  origin.fault = (path) => (path === '/0/8.seg' ? held : undefined);
  origin.run(12);
  await expect(picture(page)).toContainText(/slow to arrive|sent nothing/);
  release();
  await playTo(app, origin, 12);

  // The retries wait, so that the message is still there however late it is looked for.
  const retried = new Promise((resolve) => (release = () => resolve(404)));
  const answers = [404];
  origin.fault = (path) => (path === '/0/12.seg' ? (answers.pop() ?? retried) : undefined);
  origin.publish();
  await expect(picture(page)).toContainText('HTTP 404');
  release();
  origin.run();
  await watchUntil(app, 14 * SEGMENT_FRAMES);
  await expect(badge(page)).toContainText('Live');
  await expect(page.getByText('Not current.')).toBeHidden();
  origin.publish(Infinity);
  await expectPacketCount(page, 600 - SEGMENT_FRAMES);
});

test('an origin that goes away and restarts is followed again', async ({ app, page, serve }) => {
  const origin = await start(app, serve, await segmentedFeed(LONG_FEED));
  origin.fault = () => 'drop';
  await expect(picture(page)).toContainText('could not be fetched');
  origin.restart([await segmentedFeed({ frames: 90, firstFrame: 1000, firstPts: 90_000 })]);
  origin.publish();
  origin.fault = () => undefined;
  await expect(picture(page)).not.toContainText('could not be fetched');
  origin.run();
  await watchUntil(app, 1089);
  await expectPacketCount(page, 4 * SEGMENT_FRAMES + 90);
});

test('play goes on in step after damaged video', async ({ app, page, serve }) => {
  const damage = (unit) =>
    unit.frame >= 63 && unit.frame < 70
      ? { ...unit, payload: concatBytes([unit.payload.subarray(0, 11), noise(300, unit.frame)]) }
      : unit;
  const origin = await start(app, serve, cut(editUnits(await makeFeed({ frames: 150 }), PIDS.video, damage)));
  origin.run();
  await expect
    .poll(async () => (await app.shown()).metadata, { intervals: [50], timeout: 60_000 })
    .toBeGreaterThanOrEqual(90);
  await watchUntil(app, 149);
  await expectPacketCount(page, 150);
});

test('a hidden tab keeps reading, and returns to the edge when shown', async ({ app, page, serve }) => {
  // A headless tab is never hidden, so it is made to act as one: it gets no animation or video frames.
  await page.addInitScript(() => {
    let held = null;
    const hold =
      (callback) =>
      (...args) =>
        held ? held.push(() => callback(...args)) : callback(...args);
    const [animate, { requestVideoFrameCallback }] = [requestAnimationFrame, HTMLVideoElement.prototype];
    window.requestAnimationFrame = (callback) => animate(hold(callback));
    HTMLVideoElement.prototype.requestVideoFrameCallback = function (callback) {
      return requestVideoFrameCallback.call(this, hold(callback));
    };
    Object.defineProperty(document, 'hidden', { get: () => held !== null });
    window.setHidden = (hidden) => {
      const calls = held ?? [];
      held = hidden ? [] : null;
      for (const call of calls) call();
      document.dispatchEvent(new Event('visibilitychange'));
    };
  });
  const origin = await start(app, serve, await segmentedFeed(LONG_FEED));
  await page.evaluate('setHidden(true)');
  origin.publish(26);
  await expect.poll(() => origin.requests).toContain('/0/29.seg');
  await page.evaluate('setHidden(false)');
  const seen = await watchUntil(app, 26 * SEGMENT_FRAMES);
  expect(seen.filter((frame) => frame > 240 && frame < 360)).toEqual([]);
  origin.publish(Infinity);
  await expectPacketCount(page, 600);
});

test('refusals of the playlist and of its segments each say what to do', async ({ app, page, serve }) => {
  const origin = await serve([await segmentedFeed(LONG_FEED)]);
  origin.publish(4);
  for (const [status, advice] of [
    [401, 'Sign in'],
    [403, 'Ask for permission'],
    [404, 'Check the address'],
  ]) {
    origin.fault = () => status;
    await app.visit({ src: origin.url });
    await expect(page.getByText(advice)).toBeVisible();
  }
  origin.fault = () => undefined;
  origin.allowsOtherOrigins = (path) => path.endsWith('.m3u8');
  await app.visit({ src: origin.url });
  await expect(picture(page)).toContainText('Access-Control-Allow-Origin');
  origin.allowsOtherOrigins = () => true;
  origin.fault = (path) => (path.endsWith('.seg') ? 403 : undefined);
  origin.run();
  await expect(picture(page)).toContainText('Ask for permission');
  origin.fault = () => undefined;
  await watchUntil(app, 1);
});

test('an https page names an http playlist as mixed content', async ({ page, site }) => {
  const { origin, pathname } = new URL(site.url);
  await page.route(`https://${PLAIN_HTTP_HOST}/**`, async (route) => {
    await route.fulfill({
      response: await route.fetch({ url: origin + new URL(route.request().url()).pathname }),
    });
  });
  await page.route(`http://${PLAIN_HTTP_HOST}/**`, (route) => route.abort());
  await page.goto(`https://${PLAIN_HTTP_HOST}${pathname}?src=http://${PLAIN_HTTP_HOST}/feed.m3u8`);
  await expect(page.getByText('mixed content')).toBeVisible();
});
