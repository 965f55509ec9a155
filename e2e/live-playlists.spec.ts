import { packageMp4, packageTransport } from '../synthetic/hls/packaging';
import { jumpPts } from '../synthetic/repackage';
import { PLAIN_HTTP_HOST } from './support/app';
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

const LAST_FRAME = 119;
const transport = (options, parts) => () => segmentedFeed(options, parts);

async function withJumps() {
  // The first is tagged, the second is not, and the third lies inside a segment.
  const jumps = [
    [30, -9e6],
    [60, 5e8],
    [105, -7e7],
  ];
  const feed = jumps.reduce(
    (multiplex, [frame, ticks]) => jumpPts(multiplex, frame, ticks),
    await makeFeed(),
  );
  const packaged = packageTransport(feed, { frames: 2 * SEGMENT_FRAMES });
  packaged.segments[1].discontinuity = true;
  return packaged;
}

const KINDS = [
  {
    name: 'a sliding window through a wrap of the PTS',
    make: transport({ firstPts: 2 ** 33 - 200_000 }),
    style: { window: 7 },
  },
  {
    name: 'an event with asynchronous KLV',
    make: transport({ klv: 'async' }),
    style: { type: 'event' },
    slack: 2,
  },
  { name: 'low-latency parts', make: transport({}, 3), style: { lowLatency: true } },
  { name: 'byte ranges with MP2 sound', make: transport({ audio: 'mp2' }), style: { byteRanges: true } },
  { name: 'AES-128', make: transport(), style: { encrypted: true, firstSequence: 7 } },
  {
    name: 'fragmented MP4 with emsg',
    make: async () => packageMp4(await makeFeed({ audio: 'aac' }), SEGMENT_FRAMES),
  },
  { name: 'discontinuities, tagged or not', make: withJumps },
  { name: 'MPEG-2', make: transport({ video: 'mpeg2' }), decoder: /MPEG-2/ },
  {
    name: 'HEVC',
    make: async () =>
      packageTransport(await makeFeed({ video: 'hevc', frames: 90, gop: 30 }), { frames: 30 }),
    decoder: /HEVC/,
    lastFrame: 89,
  },
];

for (const { name, make, style, slack, decoder = /H\.264, hls\.js/, lastFrame = LAST_FRAME } of KINDS) {
  test(`${name}: each picture has its own packet, and no packet is lost or repeated`, async ({
    app,
    page,
    serve,
  }) => {
    const packaged = await make();
    const { duration, parts } = packaged.segments[0];
    const origin = await serve([packaged], style);
    origin.publish(Math.ceil(1.5 / duration) * parts.length);
    await app.visit({ src: origin.url });
    await watchUntil(app, 1, slack);
    origin.run();
    await watchUntil(app, lastFrame, slack);
    await expect(badge(page)).toHaveText('Feed ended');
    await expectPacketCount(page, lastFrame + 1);
    await expectDecoder(page, decoder);
  });
}

test('variants of different sizes follow one another with every packet once', async ({
  app,
  page,
  serve,
}) => {
  const origin = await serve([await segmentedFeed({ width: 192, height: 108 }), await segmentedFeed()]);
  origin.publish(3);
  await app.visit({ src: origin.url });
  await watchUntil(app, 1);
  await page.getByRole('button', { name: 'Feed settings' }).click();
  for (const [variant, label, segment] of [
    [0, '0.10 Mb/s', 3],
    [1, '0.20 Mb/s', 4],
    [0, '0.10 Mb/s', 5],
  ]) {
    await page.getByLabel('Quality').selectOption({ label });
    origin.publish();
    await expect.poll(() => origin.requests).toContain(`/${variant}/${segment}.seg`);
  }
  await page.keyboard.press('Escape');
  origin.run();
  await watchUntil(app, LAST_FRAME);
  await expectPacketCount(page, 120);
  await expectDecoder(page, /hls\.js/);
});

test('a feed with no video plays on the map and in the table', async ({ app, page, serve }) => {
  const origin = await serve([await segmentedFeed({ video: 'none', frames: 90 })]);
  origin.publish(3);
  await app.visit({ src: origin.url });
  await expect(badge(page)).toBeVisible();
  origin.run();
  await expect(page.getByText('No video', { exact: true })).toBeVisible();
  await expect(page.getByTestId('metadata')).toContainText('F00089');
  await expectPacketCount(page, 90);
});

test('an on-demand playlist opens at &t= before it is read that far, steps, and seeks anywhere', async ({
  app,
  page,
  serve,
}) => {
  const origin = await serve([await segmentedFeed(LONG_FEED)], {
    type: 'on-demand',
  });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  origin.fault = (path) => (path === '/0/2.seg' ? held : undefined);
  await app.visit({ src: origin.url, t: '15.1' });
  await app.expectFrame(453);
  await expect(badge(page)).toHaveText('On demand');
  await page.keyboard.press('.');
  await app.expectFrame(454);
  await page.keyboard.press('ArrowLeft');
  await app.expectFrame(304);

  release();
  await expectPacketCount(page, 600);
  await app.expectFrame(304);
  await page.keyboard.press(',');
  await app.expectFrame(303);
  await page.keyboard.press('End');
  await app.expectFrame(599);
  await page.keyboard.press('Home');
  await app.expectFrame(0);
  await page.keyboard.press('Space');
  await watchUntil(app, 20);
  await expectDecoder(page, /hls\.js/);
});

test('AAC sound plays through hls.js once it is switched on', async ({ app, page, serve }) => {
  const origin = await serve([await segmentedFeed({ audio: 'aac' })], { type: 'on-demand' });
  await app.visit({ src: origin.url, t: '2' });
  await app.expectFrame(60);
  await page.keyboard.press('m');
  await page.keyboard.press('Space');
  await watchUntil(app, LAST_FRAME);
  await expectDecoder(page, /hls\.js/);
});

test('AES-128 plays on a plain http page, which has neither Web Crypto nor WebCodecs', async ({
  app,
  page,
  serve,
}) => {
  const origin = await serve([await segmentedFeed({ frames: 45 })], { type: 'on-demand', encrypted: true });
  await app.visitOnPlainHttp();
  await page.route(`http://${PLAIN_HTTP_HOST}/0/*`, async (route) => {
    const url = new URL(new URL(route.request().url()).pathname, origin.url).href;
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await page.goto(`${page.url()}?src=/0/feed.m3u8`);
  await watchUntil(app, 44);
  await expectDecoder(page, /hls\.js/);
});
