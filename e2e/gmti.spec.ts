import { appendFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { groundPoint, offsetPlace } from '../synthetic/camera';
import { trueFrame } from '../synthetic/flight';
import {
  CENTER,
  dwell,
  everySegment,
  gmtiBytes,
  job,
  mission,
  packet,
  report,
  START_MS,
} from '../synthetic/gmti';
import { makeRecording } from '../synthetic/recording';
import { expect, test } from './support/test';

const count = (page: Page) => page.getByTestId('gmti-count');
const details = (page: Page) => page.getByRole('region', { name: 'GMTI details' });
const press = (page: Page, key: string) => page.getByRole('slider').first().press(key);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function showPage(page: Page, name: string) {
  await count(page).click();
  await page.getByRole('group', { name: 'GMTI page' }).getByRole('button', { name }).click();
}

/** A dwell at each second of the flight, with a slow wheeled vehicle and a fast tracked one. */
function threeDwells(firstMs = START_MS) {
  return [0, 1, 2].map((second) =>
    dwell(firstMs + 1000 * second, [
      report(offsetPlace(CENTER, 0, 2000 + 100 * second), { 'D32.7': 3, 'D32.9': 30 }),
      report(offsetPlace(CENTER, 0, -2000 - 100 * second), { 'D32.7': -20, 'D32.10': 1 }),
    ]),
  );
}

test('dots follow the video, are filtered, and are clicked in the picture', async ({ app, page }) => {
  const seen = groundPoint(trueFrame(60).pose, 0.25, 0.75, 1600)!;
  const inPicture = dwell(START_MS + 2000, [report(seen, { 'D32.9': 44, 'D32.12': 900, 'D32.13': 200 })]);
  await app.open({
    'flight.ts': (await makeRecording()).bytes,
    'radar.bin': gmtiBytes([mission(), job(), ...threeDwells()], { P4: 2 }),
    'second.4607': gmtiBytes([mission(), inPicture], { P10: 13 }),
  });
  await app.expectFrame(0);
  await expect(count(page)).toHaveText('2');
  await expect(page.getByText(/^SECRET/).first()).toBeVisible();
  await expect(page.getByText('EXERCISE, SIMULATED DATA').first()).toBeVisible();
  await press(page, 'End');
  await expect(count(page)).toHaveText('7');

  await test.step('filters and the trail change the count', async () => {
    await showPage(page, 'View');
    for (const [change, left] of [
      [() => page.getByLabel('Speed from').fill('15'), '3'],
      [() => page.getByLabel('SNR from').fill('25'), '4'],
      [() => page.getByRole('switch', { name: 'Wheeled vehicle' }).click(), '3'],
      [() => page.getByRole('switch', { name: 'Job 12' }).click(), '1'],
    ] as const) {
      await change();
      await expect(count(page)).toHaveText(left);
      await button(page, 'Reset').click();
    }
    await page.getByLabel('Trail time').selectOption('1 s');
    await expect(count(page)).toHaveText('3');
    await button(page, 'Mission density').click();
    await expect(count(page)).toHaveText('7');
    await expect(page.getByLabel('GMTI legend')).toContainText('Reports per square');
    await button(page, 'Trail').click();
  });

  await test.step('a dwell in the table goes to its frame, where its dot is where the camera saw it', async () => {
    await showPage(page, 'Dwells');
    await page.getByRole('row', { name: '17:30:07.000 13' }).click();
    await app.expectPicture(60);
    const picture = (await page.getByTestId('video').boundingBox())!;
    await page.mouse.click(picture.x + 0.25 * picture.width, picture.y + 0.75 * picture.height);
    await expect(details(page)).toContainText('44 dB');
    await expect(details(page)).toContainText('The ellipse is one standard deviation.');
  });

  await test.step('one click returns to when the camera saw it', async () => {
    await press(page, 'Home');
    await app.expectPicture(0);
    await button(page, 'See in video').click();
    await app.expectPicture(60);
  });
});

test('GMTI that misses the video says so, and is aligned', async ({ app, page }) => {
  await app.open({ 'radar.4607': gmtiBytes([mission(), ...threeDwells(START_MS - 29_000)]) });
  await expect(count(page)).toHaveText('2');
  await app.open({ 'flight.ts': (await makeRecording()).bytes });
  await app.expectFrame(0);
  await expect(page.getByText('do not overlap in time: the GMTI ends 27 s before it starts')).toBeVisible();

  await button(page, 'Assume MISP time (+29 s)').click();
  await expect(count(page)).toHaveText('2');
  await page.getByLabel('GMTI offset').fill('100');
  await expect(count(page)).toHaveText('0');
  await button(page, 'Align starts').click();
  await expect(page.getByLabel('GMTI offset')).toHaveValue('29');
  await expect(page.getByText('do not overlap')).toBeHidden();
});

test('GMTI alone shows every kind of segment, and exports', async ({ app, page }) => {
  const extension = packet([{ type: 131, body: Uint8Array.of(0xca, 0xfe) }]);
  const last = gmtiBytes([dwell(START_MS + 5000, [report()])]).slice(0, -3);
  await app.open({ 'all.4607': Buffer.concat([gmtiBytes(everySegment()), extension, last]) });
  await expect(
    page.getByText('all.4607: The file is cut short: it ends inside a Dwell segment.'),
  ).toBeVisible();
  await expect(count(page)).toHaveText('1');

  await test.step('the map opens on the dwell, whose dot is clicked', async () => {
    await expect(async () => {
      await page.getByTestId('map').click();
      await expect(details(page)).toContainText('Wheeled vehicle (2)', { timeout: 1000 });
    }).toPass();
    await button(page, 'Show its HRR').click();
    await expect(page.getByRole('img', { name: 'Range-Doppler chip' })).toBeVisible();
    await button(page, 'Close details').click();
  });

  await showPage(page, 'Log');
  for (const words of [
    'King Air',
    'Job 12, MTI',
    '<b>on station</b>',
    'Antenna failed',
    'SNR filtering',
    'Approved',
  ]) {
    await expect(page.getByRole('gridcell', { name: words })).toBeVisible();
  }
  await page.getByRole('row', { name: 'Extension 131' }).click();
  await expect(details(page)).toContainText('CA FE');

  await page.getByRole('tab', { name: 'Health' }).click();
  await expect(page.getByTestId('findings')).toContainText(/cut short.*all.4607.*1 GMTI file checked/);

  await button(page, 'Export').click();
  const { name, bytes } = await app.download(() => button(page, 'GeoJSON').click());
  expect([name, JSON.parse(bytes.toString()).features.length]).toEqual(['all-gmti.geojson', 1]);
  await page.keyboard.press('Escape');

  await showPage(page, 'Files');
  await button(page, 'Close all.4607').last().click();
  await expect(count(page)).toBeHidden();
});

test('a growing file with no date is asked about, and followed', async ({ app, page }) => {
  const [first, ...rest] = threeDwells();
  const { url, path } = app.site.host('growing.4607', gmtiBytes([first!]));
  await app.visit({ gmti: url });
  await page.getByLabel('Mission date (UTC)').fill('2021-03-04');
  await button(page, 'Use this date').click();
  await expect(page.getByText('2021-03-04').first()).toBeVisible();
  await press(page, 'End');
  await expect(count(page)).toHaveText('2');

  const more = gmtiBytes([...rest, mission()]);
  appendFileSync(path, more.subarray(0, 150));
  await expect(count(page)).toHaveText('4');
  appendFileSync(path, more.subarray(150));
  await expect(count(page)).toHaveText('6');
  await expect(page.getByText('2024-05-14').first()).toBeVisible();
});
