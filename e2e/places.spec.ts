import { booleanPointInPolygon, polygon } from '@turf/turf';
import { fromArrayBuffer } from 'geotiff';
import { formatPosition } from '../src/geo/coordinates';
import { utm } from '../src/geo/map-projections';
import { BAR_COUNT } from '../synthetic/bars';
import { groundPoint, metresBetween, offsetPlace } from '../synthetic/camera';
import { geoTiffFile } from '../synthetic/elevation';
import { packageTransport } from '../synthetic/hls/packaging';
import { makeRecording } from '../synthetic/recording';
import { expect, makeFeed, SEGMENT_FRAMES, test, watchUntil } from './support/live';

const GROUND = 1600;
const SECRET = { 1: 4, 2: 1, 3: '//US', 12: 1, 13: 'US', 22: 12 };

/** Moves the pointer to a whole pixel near a place in the picture, and gives exactly where that is. */
async function pointAt(page, u, v) {
  const box = await page.getByTestId('video').boundingBox();
  const [x, y] = [Math.round(box.x + u * box.width), Math.round(box.y + v * box.height)];
  await page.mouse.move(x, y);
  return [(x - box.x) / box.width, (y - box.y) / box.height];
}

async function metresFromText(locator, expected) {
  const [, lat, lon] = /(-?\d+\.\d{6}), (-?\d+\.\d{6})/.exec(await locator.innerText()) ?? [];
  return metresBetween([Number(lon), Number(lat)], expected);
}

async function goTo(page, text) {
  await page.getByRole('button', { name: 'Place', exact: true }).click();
  await expect(page.getByLabel('Go to a place')).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

/** The strongest colour that the drawn layers have within `reach` pixels of a point of the page. */
function drawnAt(page, [x, y], reach = 0) {
  return page.evaluate(
    ([x, y, reach]) => {
      const size = 2 * reach + 1;
      const context = new OffscreenCanvas(size, size).getContext('2d');
      for (const canvas of document.querySelectorAll('canvas:not(.maplibregl-canvas, [data-testid=video])')) {
        const { left, top, width, height } = canvas.getBoundingClientRect();
        if (canvas.width > 0 && canvas.height > 0)
          context.drawImage(canvas, left - x + reach, top - y + reach, width, height);
      }
      const { data } = context.getImageData(0, 0, size, size);
      const pixels = Array.from({ length: size * size }, (_, i) => [...data.subarray(4 * i, 4 * i + 4)]);
      return pixels.reduce((a, b) => (b[2] * b[3] > a[2] * a[3] ? b : a));
    },
    [Math.round(x), Math.round(y), reach],
  );
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

const isCursorBlue = ([red, , blue, alpha]) => alpha > 150 && blue > red + 60;
/** A bar is magenta for 1 and green for 0. */
const bitOf = ([red, green, , alpha]) =>
  alpha > 150 && Math.abs(red - green) > 100 ? Number(red > green) : null;
const barCenter = ({ pose }, bar) => groundPoint(pose, (bar + 0.5) / BAR_COUNT, 0.25, GROUND);

test('the picture and the map point at each other, on level ground and on terrain', async ({ app, page }) => {
  const { bytes, frames } = await makeRecording();
  const { pose } = frames[0];
  await app.open({ 'flight.ts': bytes });
  await app.expectFrame(0);

  await test.step('a place typed in DMS is shown in every notation, and pointed at from the map', async () => {
    const place = groundPoint(pose, 0.25, 0.3, GROUND);
    await page.keyboard.press('j');
    await expect(page.getByLabel('Go to a place')).toBeFocused();
    await page.keyboard.type('39 61 N 105 W\n');
    await expect(page.getByRole('alert')).toContainText('Not a position');
    await goTo(page, formatPosition(place, 'dms'));
    await expect.poll(() => metresFromText(page.getByTestId('places'), place)).toBeLessThan(0.5);
    await expect(page.getByTestId('places')).toContainText(formatPosition(place, 'mgrs').slice(0, 11));
    await page.getByRole('button', { name: 'Clear the place' }).click();

    const mapMiddle = await middleOf(page.getByTestId('map'));
    await page.mouse.move(...mapMiddle);
    await expect.poll(() => metresFromText(page.getByTestId('map-cursor'), place)).toBeLessThan(10);
    await page.mouse.move(mapMiddle[0] + 1, mapMiddle[1]);
    const box = await page.getByTestId('video').boundingBox();
    const onPicture = [box.x + 0.25 * box.width, box.y + 0.3 * box.height];
    await expect.poll(async () => isCursorBlue(await drawnAt(page, onPicture, 8))).toBe(true);

    await pointAt(page, 0.25, 0.3);
    await expect.poll(async () => isCursorBlue(await drawnAt(page, mapMiddle, 6))).toBe(true);
  });

  await test.step('a click gives the position, with its basis, datum and age', async () => {
    const expected = groundPoint(pose, ...(await pointAt(page, 0.7, 0.4)), GROUND);
    await page.mouse.down();
    await page.mouse.up();
    const pin = page.getByTestId('picture-pin');
    await expect.poll(() => metresFromText(pin, expected)).toBeLessThan(1);
    await expect(pin).toContainText(/Reported corners · 1,600(\.0)? m above ellipsoid · 0 s old/);
    await pin.getByRole('button', { name: 'Copy the position' }).click();
    await expect(page.getByText(`Copied ${await pin.locator('strong').innerText()}`)).toBeVisible();
  });

  await test.step('a plateau 400 m higher moves it along the line of sight', async () => {
    const plateau = { west: -105.2, north: 39.9, step: 0.01, size: 30, tags: { VerticalCSTypeGeoKey: 4979 } };
    await app.open({ 'plateau.tif': geoTiffFile(plateau, () => GROUND + 400) });
    const expected = groundPoint(pose, ...(await pointAt(page, 0.4, 0.4)), GROUND + 400);
    await expect(page.getByTestId('picture-pin')).toContainText(/Terrain · 2,000/);
    const readout = page.getByTestId('picture-cursor');
    await expect(readout).toContainText(/Terrain · 2,000/);
    expect(await metresFromText(readout, expected)).toBeLessThan(1);
  });
});

test('finds when a place and an area were seen, and shows coverage', async ({ app, page }) => {
  const hover = { position: [-105.02, 39.74, 4000], heading: 0, elevation: -40 };
  const pose = (_, number) => ({ ...hover, azimuth: number < 20 || number >= 70 ? 270 : 240 });
  const { bytes, frames } = await makeRecording({ pose });
  await app.open({ 'flight.ts': bytes });
  await app.expectFrame(0);
  const passes = page.getByRole('list', { name: 'Passes' }).getByRole('button');

  await page.keyboard.press('Shift+s');
  for (const corner of [
    [0.3, 0.3],
    [0.6, 0.3],
    [0.5, 0.6],
  ]) {
    await pointAt(page, ...corner);
    await page.mouse.down();
    await page.mouse.up();
  }
  await page.keyboard.press('Enter');
  await expect(passes).toHaveText([/17:30:05\.0Z667 ms.*m a pixel/, /17:30:07\.3Z633 ms/]);
  await expect(page.getByText('Seen', { exact: true })).toBeVisible();
  await passes.nth(1).press('Enter');
  await expect.poll(async () => (await app.shown()).picture).toBeGreaterThanOrEqual(70);

  await goTo(page, formatPosition(frames[30].center, 'mgrs'));
  await expect(passes).toHaveText([/1\.7 s/]);
  await expect.poll(() => passes.locator('canvas').evaluate(({ width }) => width)).toBe(128);

  await page.getByRole('button', { name: 'Clear the place' }).click();
  await page.getByRole('switch', { name: 'Coverage' }).click();
  const [x, y] = await middleOf(page.getByTestId('map'));
  const underTwoSeconds = [91, 106, 196, 128].map((value) => expect.closeTo(value, -1));
  await expect.poll(() => drawnAt(page, [x + 8, y + 8])).toEqual(underTwoSeconds);

  await goTo(page, formatPosition(offsetPlace(frames[0].center, 9000, 0), 'dd'));
  await expect(page.getByText('Not seen in this recording.')).toBeVisible();
});

test('drapes the frame on the map, and saves it and a mosaic as marked GeoTIFF', async ({ app, page }) => {
  const { bytes, frames } = await makeRecording({ items: (items) => items.set(48, SECRET) });
  await app.open({ 'flight.ts': bytes });
  await app.expectFrame(0);
  await page.keyboard.press('End');
  await app.expectFrame(89);
  await page.keyboard.press('u');

  const mapMiddle = await middleOf(page.getByTestId('map'));
  for (const bar of [0, 1, 3]) {
    await goTo(page, formatPosition(barCenter(frames[89], bar), 'dd'));
    await page.getByRole('button', { name: 'Clear the place' }).click();
    await expect.poll(async () => bitOf(await drawnAt(page, mapMiddle))).toBe((89 >> bar) & 1);
  }

  async function save(button) {
    const { bytes } = await app.download(() => page.getByRole('button', { name: button }).click());
    const image = await (await fromArrayBuffer(new Uint8Array(bytes).buffer)).getImage();
    expect((await image.getGDALMetadata()).SECURITY_MARKING).toMatch(/^SECRET/);
    expect(image.getGeoKeys().ProjectedCSTypeGeoKey).toBe(32613);
    const [[west, north], [step]] = [image.getOrigin(), image.getResolution()];
    const pixels = await image.readRasters({ interleave: true });
    return (place) => {
      const [x, y] = utm(13, false).forward(place);
      const at = 4 * (Math.floor((north - y) / step) * image.getWidth() + Math.floor((x - west) / step));
      return [...pixels.subarray(at, at + 4)];
    };
  }

  await page.getByRole('button', { name: 'Video on the map' }).click();
  const inFrame = await save('Save frame as GeoTIFF');
  const bits = Array.from({ length: BAR_COUNT }, (_, bar) => bitOf(inFrame(barCenter(frames[89], bar))));
  expect(parseInt(bits.toReversed().join(''), 2)).toBe(89);

  await page.getByRole('button', { name: 'Build a mosaic' }).click();
  const inMosaic = await save('Save mosaic as GeoTIFF');
  const lastView = polygon([[...frames[89].corners, frames[89].corners[0]]]);
  expect(booleanPointInPolygon(frames[0].center, lastView)).toBe(false);
  for (const { center } of frames) expect(inMosaic(center)[3]).toBe(255);
  expect(bitOf(inMosaic(barCenter(frames[0], 0)))).toBe(0);
});

test('on a live feed, passes grow with it and a mosaic can be built, by keyboard alone', async ({
  app,
  page,
  serve,
}) => {
  const hover = { position: [-105.02, 39.74, 4000], heading: 0, elevation: -40 };
  const pose = (_, number) => ({ ...hover, azimuth: number < 60 || number >= 105 ? 270 : 240 });
  const origin = await serve(
    [packageTransport(await makeFeed({ frames: 180, pose }), { frames: SEGMENT_FRAMES })],
    { window: 20 },
  );
  origin.publish(4);
  await app.visit({ src: origin.url });
  await watchUntil(app, 1);

  await page.keyboard.press('k');
  const passes = page.getByRole('list', { name: 'Passes' }).getByRole('button');
  await expect(page.getByText('1 pass in the feed so far')).toBeVisible();
  origin.publish(6);
  await expect(passes).toHaveCount(2);
  await expect
    .poll(() =>
      passes
        .last()
        .locator('canvas')
        .evaluate(({ width }) => width),
    )
    .toBe(128);

  await page.getByRole('button', { name: 'Video on the map' }).press('Enter');
  await page.getByRole('button', { name: 'Build a mosaic' }).press('Enter');
  await expect(page.getByText(/Mosaic of \d+ frames/)).toBeVisible();
});
