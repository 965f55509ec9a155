import { readdirSync } from 'node:fs';
import { bytesSource } from '../src/formats/source/open-source';
import { indexSource } from '../src/mission/ingest/index-source';
import { runFfmpeg } from '../synthetic/ffmpeg';
import { hasShared, readShared, sharedPath } from '../synthetic/shared-samples';
import { expectSyncThroughout } from './support/sync';
import { expect, test } from './support/test';

test.skip(!hasShared, 'The shared samples are absent.');

const THUMBNAIL = { width: 32, height: 18 };
/** What follows from each file's description, beyond what its expected values say. */
const EXCEPTIONS: Record<string, object> = {
  'no-klv.ts': { slack: null },
  'bad-checksums.ts': { slack: 1 },
  // The capture ends inside the last frame's KLV packet.
  'starts-mid-packet.mpg': { slack: 1 },
};

test('every made recording shows each frame with its own metadata', async ({ app }) => {
  test.slow();
  const expected = JSON.parse(new TextDecoder().decode(readShared('samples/made/expected.json')));
  const names = readdirSync(sharedPath('samples/made')).filter((name) => /\.(ts|mpg|m2ts)$/i.test(name));
  for (const name of names.filter((other) => other !== 'klv-only.ts')) {
    await test.step(name, async () => {
      const { first = 0, slack = 0 } = expected[name];
      await app.open({ [name]: readShared(`samples/made/${name}`) });
      await expectSyncThroughout(app, { first, slack, ...EXCEPTIONS[name] });
    });
  }
});

/** Runs in the page. Steps to the end, and gives a thumbnail of each picture drawn on the way, as RGBA. */
async function stepThrough({ frames, width, height }: typeof THUMBNAIL & { frames: number }) {
  const canvas = document.querySelector<HTMLCanvasElement>('[data-testid=video]')!;
  const context = canvas.getContext('2d')!;
  const thumbnail = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  thumbnail.imageSmoothingQuality = 'high';
  const look = () => {
    thumbnail.drawImage(canvas, 0, 0, width, height);
    return [...thumbnail.getImageData(0, 0, width, height).data];
  };
  const pictures = [look()];
  while (pictures.length < frames) {
    await new Promise((drawn) => {
      for (const method of ['drawImage', 'putImageData'] as const) {
        const paint = CanvasRenderingContext2D.prototype[method];
        context[method] = (...args: unknown[]) => drawn(Reflect.apply(paint, context, args));
      }
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: '.', bubbles: true }));
    });
    pictures.push(look());
  }
  return pictures;
}

async function thumbnailsByFfmpeg(input: Uint8Array, pid: number) {
  const { width, height } = THUMBNAIL;
  const command = `-f mpegts -i input -map i:${pid} -vsync passthrough -s ${width}x${height} -sws_flags area+full_chroma_int`;
  const pixels = await runFfmpeg(`${command} -max_error_rate 1 -pix_fmt rgba -f rawvideo`.split(' '), {
    input,
  });
  const size = 4 * width * height;
  return Array.from({ length: pixels.length / size }, (_, i) => [
    ...pixels.subarray(i * size, (i + 1) * size),
  ]);
}

const meanDifference = (a: number[], b: number[]) =>
  a.reduce((sum, x, i) => sum + Math.abs(x - b[i]!), 0) / a.length;
const change = (pictures: number[][], i: number) => pictures[i]!.map((x, at) => x - pictures[i - 1]![at]!);

/** Compares changes from frame to frame, in which the scalers' and colour matrices' own differences cancel. */
function misfit(ours: number[][], theirs: number[][], shift: number) {
  const inner = ours.map((_, i) => i).slice(2, -1);
  return inner.reduce((sum, i) => sum + meanDifference(change(ours, i), change(theirs, i + shift)), 0);
}

test('every public transport stream shows the frames that FFmpeg decodes', async ({ app, page }) => {
  test.slow();
  for (const name of readdirSync(sharedPath('samples/public')).filter((file) => file.endsWith('.ts'))) {
    await test.step(name, async () => {
      const bytes = readShared(`samples/public/${name}`);
      const { frames, contents } = await indexSource(bytesSource(name, bytes));
      const theirs = await thumbnailsByFfmpeg(bytes, contents.videoPid!);
      expect(frames.endRow - frames.rowAt(0), 'frames that can be decoded').toBe(theirs.length);

      await app.visit();
      await app.open({ [name]: bytes });
      await expect(page.getByTestId('video')).toHaveAttribute('width');
      const ours = await page.evaluate(stepThrough, {
        ...THUMBNAIL,
        frames: theirs.length,
      });
      const worst = Math.max(...ours.map((picture, i) => meanDifference(picture, theirs[i]!)));
      expect(worst, 'mean difference of the worst frame, out of 255').toBeLessThan(8);
      expect(misfit(ours, theirs, 0)).toBeLessThanOrEqual(
        Math.min(misfit(ours, theirs, -1), misfit(ours, theirs, 1)),
      );
    });
  }
});
