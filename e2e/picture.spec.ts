import { makeRecording } from '../synthetic/recording';
import { expectInStep, press } from './support/sync';
import { expect, test } from './support/test';

test('zooms, pans, enhances and fills the screen, by pointer and by keyboard', async ({ app, page }) => {
  await app.open({ 'flight.ts': (await makeRecording()).bytes });
  await expectInStep(app, 0);
  const video = page.getByTestId('video');
  const box = async () => (await video.boundingBox())!;
  const whole = await box();

  await test.step('the wheel zooms about the pointer, and a drag pans', async () => {
    const [x, y] = [Math.round(whole.x + whole.width / 4), Math.round(whole.y + whole.height / 2)];
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, -600);
    await expect.poll(async () => (await box()).width).toBeCloseTo(4 * whole.width, 0);
    const zoomed = await box();
    expect((x - zoomed.x) / zoomed.width).toBeCloseTo(0.25, 2);
    await page.mouse.down();
    await page.mouse.move(x - 50, y, { steps: 3 });
    await page.mouse.up();
    await expect.poll(async () => (await box()).x).toBeCloseTo(zoomed.x - 50, 0);
  });

  await test.step('so do the keys', async () => {
    await press(app, 'w');
    await press(app, 'r', 2);
    await press(app, 'Control+ArrowRight');
    await expect.poll(async () => (await box()).x).toBeCloseTo(whole.x - whole.width / 2 - 60, 0);
    await press(app, 'w');
    await expect.poll(box).toEqual(whole);
  });

  await test.step('inverting swaps green and magenta, also in later frames', async () => {
    await press(app, 'Shift+I');
    await app.expectPicture(4095);
    await press(app, '.');
    await app.expectPicture(4094);
    await press(app, 'Shift+I');
  });

  await test.step('the sliders change the picture until it is shown as recorded', async () => {
    const green = () =>
      video.evaluate(
        (canvas: HTMLCanvasElement) => canvas.getContext('2d')!.getImageData(200, 100, 1, 1).data[1]!,
      );
    const recorded = await green();
    await press(app, 'e');
    await page.getByLabel('Brightness').fill('-0.4');
    await expect.poll(async () => Math.abs((await green()) - (recorded - 51))).toBeLessThanOrEqual(1);
    await page.getByRole('button', { name: 'Show as recorded' }).click();
    await expect.poll(green).toBe(recorded);
    await press(app, 'Escape');
  });

  await test.step('full screen', async () => {
    await page.getByRole('button', { name: 'Full screen' }).click();
    await expect.poll(async () => (await box()).width).toBeGreaterThan(1.5 * whole.width);
    await press(app, 'f');
    await expect.poll(box).toEqual(whole);
  });
});

test('where drawing a frame is slow, frames are converted instead, and stay in step', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    window.slowDraws = 0;
    CanvasRenderingContext2D.prototype.drawImage = function (image, ...place) {
      drawImage.call(this, image, ...place);
      if (!(image instanceof VideoFrame)) return;
      window.slowDraws++;
      for (const end = performance.now() + 10; performance.now() < end;);
    };
  });
  await app.visit();
  await app.open({ 'flight.ts': (await makeRecording()).bytes });
  for (let frame = 0; frame < 8; frame++) {
    await app.expectFrame(frame);
    await page.keyboard.press('.');
  }
  expect(await page.evaluate('slowDraws')).toBe(3);
});
