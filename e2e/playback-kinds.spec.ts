import { concatBytes } from '../src/formats/bytes';
import { PIDS } from '../synthetic/carriage';
import { ENCODINGS } from '../synthetic/clip';
import { insertJunk, withPacketSize } from '../synthetic/damage';
import { codeAsFields } from '../synthetic/field-coded';
import { mux } from '../synthetic/multiplex';
import { makeRecording } from '../synthetic/recording';
import { batchUnits, jumpPts, splitUnits, startAtFrame } from '../synthetic/repackage';
import { expectInStep, expectSyncThroughout, playUntil, press } from './support/sync';
import { expect, test } from './support/test';

test('picture and metadata agree after steps, seeks and play, in every encoding', async ({ app }) => {
  for (const video of Object.keys(ENCODINGS) as (keyof typeof ENCODINGS)[]) {
    await test.step(video, async () => {
      await app.open({ [`${video}.ts`]: (await makeRecording({ video })).bytes });
      await expectSyncThroughout(app);
    });
  }
});

test('picture and metadata agree however the video is packaged', async ({ app }) => {
  const clean = await makeRecording();
  const openGop = await makeRecording({ video: 'h264-open-gop' });
  const mpeg2 = await makeRecording({ video: 'mpeg2' });
  const kinds = {
    'three pictures to a PES packet': { bytes: mux(batchUnits(clean, PIDS.video, 3)) },
    'MPEG-2 with five pictures to a PES packet': { bytes: mux(batchUnits(mpeg2, PIDS.video, 5)) },
    'three PES packets to a picture': { bytes: mux(splitUnits(clean, PIDS.video, 3)) },
    'one field to a PES packet': {
      bytes: mux(codeAsFields(await makeRecording({ video: 'h264-baseline' }))),
    },
    'no IDR picture': { bytes: mux(startAtFrame(openGop, 30)), first: 30 },
    'a start between key frames': { bytes: mux(startAtFrame(clean, 12)).subarray(100), first: 30 },
    'a PTS that wraps': await makeRecording({ firstPts: 2 ** 33 - 70 * 3000 }),
    'a PTS that jumps back': { bytes: mux(jumpPts(clean, 60, -5_000_000)) },
    'late KLV, matched by stamps': await makeRecording({ stamps: true, klv: 'async', klvDelay: 20 }),
    '192-byte packets': { bytes: withPacketSize(clean.bytes, 192) },
    junk: { bytes: insertJunk(clean.bytes, ({ index }) => index % 7 === 6) },
  };
  for (const [kind, recording] of Object.entries(kinds)) {
    await test.step(kind, async () => {
      await app.open({ [`${kind}.ts`]: recording.bytes });
      await expectSyncThroughout(app, { first: 'first' in recording ? recording.first : 0 });
    });
  }
});

test('follows changes of size, pixel shape and codec in mid-stream', async ({ app, page }) => {
  const part = async (index: number, options: Parameters<typeof makeRecording>[0]) => {
    const place = { frames: 30, firstFrame: 30 * index, firstPts: 900_000 + 90_000 * index };
    return makeRecording({ ...place, ...options });
  };
  const [wide, narrow] = [{}, { width: 192, height: 144, pixelAspect: '3/2' }];
  const mpeg2 = { video: 'mpeg2' as const };
  const parts = await Promise.all(
    [wide, narrow, mpeg2, { ...mpeg2, width: 192, height: 144 }].map((o, i) => part(i, o)),
  );
  await app.open({ 'joined.ts': concatBytes(parts.map(({ bytes }) => bytes)) });

  const shapes = [
    [384, 16 / 9],
    [192, 2],
    [384, 16 / 9],
    [192, 4 / 3],
  ];
  const video = page.getByTestId('video');
  for (const [index, [width, aspectRatio]] of shapes.entries()) {
    await expectInStep(app, 30 * index);
    await expect(video).toHaveAttribute('width', String(width));
    const box = (await video.boundingBox())!;
    expect(box.width / box.height).toBeCloseTo(aspectRatio!, 1);
    await press(app, '.', 30);
  }
  await press(app, 'Home');
  await expectInStep(app, 0);
  await playUntil(app, 100);
});

test('H.264 needs the WebAssembly decoder only on a plain http origin', async ({ app, context }) => {
  const { bytes } = await makeRecording();
  const wasmRequests: string[] = [];
  context.on('request', (request) => request.url().endsWith('.wasm') && wasmRequests.push(request.url()));
  await app.open({ 'flight.ts': bytes });
  await expectSyncThroughout(app);
  expect(wasmRequests).toEqual([]);

  await app.visitOnPlainHttp();
  await app.open({ 'flight.ts': bytes });
  await expectSyncThroughout(app);
  expect(wasmRequests).toHaveLength(1);
});

test('plays and steps through a GOP that is too large to keep decoded', async ({ app, page }) => {
  const large = await makeRecording({ video: 'mpeg2', width: 1920, height: 1080, gop: 90 });
  await app.open({ 'large.ts': large.bytes });
  await expectInStep(app, 0);
  await playUntil(app, 89);
  // The last frame gets its full time on screen, and a seek until then would play on.
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await press(app, 'Home');
  await expectSyncThroughout(app);
});
