import { trueFrame } from '../synthetic/flight';
import { makeRecording } from '../synthetic/recording';
import { COLORS, hasColorNear, MapProbe, midway } from './support/map';
import { expect, test } from './support/test';

// The map then jumps where it would glide.
test.use({ contextOptions: { reducedMotion: 'reduce' } });

const flight = (options) => makeRecording({ video: 'none', rate: 2, frames: 120, ...options });
const topEdge = ({ corners }) => midway(corners[0], corners[1]);

test('the map shows the flight in its place, and a click on the track seeks', async ({ app, page }) => {
  const packets = (packet, { number }) => (number > 80 && number < 100 ? [] : [packet]);
  const { bytes, frames } = await flight({ packets });
  const map = new MapProbe(page);
  await app.open({ 'flight.ts': bytes });
  await map.survey();
  await page.keyboard.press('z');

  await test.step('platform and footprint', async () => {
    await map.expectColor(frames[0].pose.position, COLORS.platform);
    await map.expectColor(topEdge(frames[0]), COLORS.footprint);
    await map.expectColor(frames[30].pose.position, COLORS.flown, false);
  });

  await test.step('click on the track', async () => {
    await map.survey();
    await map.click(frames[60].pose.position);
    const now = async () => Number(await page.getByRole('slider').getAttribute('aria-valuenow'));
    await expect.poll(async () => Math.abs((await now()) - 30)).toBeLessThan(1);
    await map.expectColor(frames[60].pose.position, COLORS.platform);
    await map.expectColor(frames[30].pose.position, COLORS.flown);
  });

  await test.step('a gap in the metadata', async () => {
    for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowRight');
    await expect(map.panel).toContainText('Not current');
    await map.expectColor(topEdge(frames[80]), COLORS.footprint, false);
    await page.keyboard.press('End');
    await map.expectColor(frames[119].pose.position, COLORS.platform);
    await map.expectColor(frames[90].pose.position, COLORS.flown, false);
  });

  await test.step('follow', async () => {
    await page.getByRole('button', { name: 'Zoom to the footprint' }).click();
    await page.keyboard.press('Home');
    await map.expectColor(topEdge(frames[0]), COLORS.footprint);
    await page.mouse.move(...map.pixelOf(frames[0].center));
    await page.mouse.down();
    await page.mouse.move(...map.pixelOf(frames[0].corners[0]), { steps: 3 });
    await page.mouse.up();
    await expect(page.getByRole('button', { name: 'Follow the flight' })).toHaveAttribute(
      'aria-pressed',
      'false',
    );
  });

  await test.step('layer switches', async () => {
    await page.keyboard.press('z');
    await map.expectColor(frames[0].pose.position, COLORS.platform);
    await page.getByRole('button', { name: 'Map layers' }).click();
    await page.getByRole('switch', { name: 'Platform' }).click();
    await page.keyboard.press('Escape');
    await map.expectColor(frames[0].pose.position, COLORS.platform, false);
  });
});

test('the map copes with 180°, the pole and missing items', async ({ app, page }) => {
  const map = new MapProbe(page);

  await test.step('180°', async () => {
    const lookingWest = trueFrame(0, { origin: [0, 51.9] }).center[0];
    const { bytes, frames } = await flight({ frames: 4, origin: [-180 - lookingWest, 51.9] });
    const { corners } = frames[0];
    expect(corners[0][0] * corners[3][0]).toBeLessThan(0);
    await app.open({ 'antimeridian.ts': bytes });
    await map.survey();
    await map.expectColor(topEdge(frames[0]), COLORS.footprint);
    await map.expectColor(frames[0].pose.position, COLORS.platform);
    await expect(page.getByTestId('map-scale')).toHaveText(/^(500 m|1 km)$/);
  });

  await test.step('the pole', async () => {
    await app.open({ 'pole.ts': (await flight({ frames: 4, origin: [20, 89.98] })).bytes });
    await expect(map.panel).toContainText('Polar view');
    await expect(page.getByTestId('map-scale')).toHaveText(/^(500 m|1 km)$/);
    const { x, y, width, height } = await map.panel.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await expect(page.getByTestId('map-cursor')).toHaveText(/^89\.9[6-9]/);
    expect(
      await hasColorNear(page, [x + width / 2, y + height / 2], COLORS.footprint, {
        radius: Math.floor(width / 2) - 10,
      }),
    ).toBe(true);
  });

  await test.step('missing items', async () => {
    const items = (all) => [16, 82, 83, 84, 85, 86, 87, 88, 89].forEach((tag) => all.delete(tag));
    await app.open({ 'partial.ts': (await flight({ frames: 4, items })).bytes });
    await expect(map.panel).toContainText('horizontal field of view (tag 16)');
    await expect(map.panel).not.toHaveAttribute('data-footprint');
  });
});

test('the footprint is painted in the animation frame that shows its picture', async ({ app, page }) => {
  await app.open({ 'flight.ts': (await makeRecording()).bytes });
  await app.expectFrame(0);
  await new MapProbe(page).survey();
  const painted = await page.evaluateHandle(() => {
    const frames = { picture: new Set(), map: new Set() };
    const { prototype } = CanvasRenderingContext2D;
    for (const method of ['drawImage', 'putImageData', 'stroke']) {
      const paint = prototype[method];
      prototype[method] = function (...args) {
        const now = document.timeline.currentTime;
        if (this.canvas.closest('[data-testid=video]')) frames.picture.add(now);
        if (method === 'stroke' && this.canvas.closest('[data-testid=map]') && this.strokeStyle === '#ffc53d')
          frames.map.add(now);
        paint.apply(this, args);
      };
    }
    return frames;
  });
  for (let frame = 1; frame <= 5; frame++) {
    await page.keyboard.press('.');
    await app.expectFrame(frame);
  }
  const hasFootprint = await painted.evaluate(({ picture, map }) =>
    [...picture].map((time) => map.has(time)),
  );
  expect(hasFootprint).toEqual(Array(5).fill(true));
});

test('without WebGL the map says why, and the rest works', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await app.open({ 'flight.ts': (await makeRecording()).bytes });
  await expect(page.getByTestId('map')).toContainText('needs WebGL');
  await app.expectFrame(0);
  await page.keyboard.press('.');
  await app.expectFrame(1);
  await page.keyboard.press('p');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Point 1');
});
