import { spawnSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import { readBars } from '../synthetic/bars';
import { missionOf, parseCsv, securitySet } from '../synthetic/export-text';
import { runFfmpeg } from '../synthetic/ffmpeg';
import { playWithFfmpeg } from '../synthetic/play';
import { makeRecording } from '../synthetic/recording';
import { expect, SEGMENT_FRAMES, test, watchUntil } from './support/live';
import { segmentedFeed } from './support/segments';

const markedFlight = () => makeRecording({ items: (items) => items.set(48, securitySet(4)) });

async function save(app, product: string) {
  const dialog = app.page.getByRole('dialog', { name: 'Export' });
  await app.page.getByRole('button', { name: 'Export' }).click();
  await dialog.getByRole('radio', { name: new RegExp(`^${product}`) }).check();
  const file = await app.download(() => dialog.getByRole('button', { name: 'Save' }).click());
  await expect(dialog).toBeHidden();
  return file;
}

/** The frame number on the middle row of a PNG or JPEG. */
async function frameNumberIn(image: Uint8Array) {
  const command = '-f image2pipe -i input -vf format=rgb24,crop=iw:1 -f rawvideo';
  return readBars(await runFfmpeg(command.split(' '), { input: image }), 3);
}

test('the page saves the same CSV, GeoJSON, KML and JSON Lines as the command line', async ({
  app,
  site,
}) => {
  const { url, path } = site.host('flight.ts', (await markedFlight()).bytes);
  await app.visit({ src: url });
  await app.expectFrame(0);
  for (const [product, format] of Object.entries({
    CSV: 'csv',
    GeoJSON: 'geojson',
    KML: 'kml',
    'JSON Lines': 'jsonl',
  })) {
    const { name, bytes } = await save(app, product);
    const command = ['dist/cli/groundtrack.js', 'export', path, '--format', format];
    expect(name).toBe(`flight.${format}`);
    expect(String(bytes)).toContain('SECRET');
    expect(String(bytes)).toBe(String(spawnSync(process.execPath, command).stdout));
  }
});

test('a frame, a stretch and a report are handed on', async ({ app, page, site, context }) => {
  await app.visit({ src: site.host('flight.ts', (await markedFlight()).bytes).url, t: '1.5' });
  await app.expectFrame(45);

  await test.step('the frame shown, with its time, place and marking', async () => {
    const written = await page.evaluateHandle(() => {
      const texts: string[] = [];
      const { prototype } = CanvasRenderingContext2D;
      const { fillText } = prototype;
      prototype.fillText = function (text, ...place) {
        if (!this.canvas.isConnected) texts.push(text);
        fillText.call(this, text, ...place);
      };
      return texts;
    });
    const { name, bytes } = await save(app, 'Frame');
    expect(name).toBe('flight-0.01.500-frame.png');
    expect(await frameNumberIn(bytes)).toBe(45);
    expect((await written.jsonValue()).join('\n')).toMatch(
      /SECRET\n2024-05-14 17:30:06.500 UTC.*\nFrame centre 39\.7.*105\.0.*\nSECRET/,
    );
  });

  await test.step('a marked stretch as a table and as a clip', async () => {
    await page.keyboard.press('i');
    await page.keyboard.press('End');
    await app.expectFrame(89);
    await page.keyboard.press('o');
    const rows = parseCsv(String((await save(app, 'CSV')).bytes));
    expect([rows.length, rows[0]['3 Mission ID']]).toEqual([45, 'F00045']);
    const { bytes } = await save(app, 'Clip');
    expect(await playWithFfmpeg(bytes)).toEqual(Array.from({ length: 60 }, (_, i) => 30 + i));
    expect((await missionOf(bytes)).packetCount).toBe(60);
  });

  await test.step('a report with a bookmark, which needs nothing but itself', async () => {
    await page.keyboard.press('b');
    await page.getByRole('slider').focus();
    await page.keyboard.press('Home');
    await app.expectFrame(0);
    expect(String((await save(app, 'GeoJSON')).bytes)).toContain('"name":"Bookmark 1"');
    const { bytes } = await save(app, 'Report');
    const report = await context.newPage();
    await report.setContent(String(bytes));
    await expect(report.getByText('SECRET', { exact: true })).toHaveCount(2);
    await expect(report.getByRole('heading', { name: '1. Bookmark 1' })).toBeVisible();
    await expect(report.getByRole('img', { name: 'Map of the flight' })).toBeVisible();
    const picture = await report.locator('img').getAttribute('src');
    expect(await frameNumberIn(Buffer.from(picture.split(',')[1], 'base64'))).toBe(89);
    expect(String(bytes)).not.toMatch(/https?:|<script/);
  });
});

test('the dialog opens by key, offers only what the recording has, and is accessible', async ({
  app,
  page,
}) => {
  await app.open({ 'video.ts': (await makeRecording({ klv: 'none' })).bytes });
  await app.expectPicture(0);
  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('radio', { name: /^CSV.*There is no KLV/ })).toBeDisabled();
  await expect(page.getByRole('radio', { name: /^Clip/ })).toBeEnabled();
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual([]);
});

test('a live feed is handed on as far as it has come', async ({ app, page, serve }) => {
  const origin = await serve([await segmentedFeed()]);
  origin.publish(6);
  await app.visit({ src: origin.url });
  await watchUntil(app, 1);
  await expect.poll(() => origin.requests).toContain('/0/5.seg');
  await page.keyboard.press('Space');
  await page.keyboard.press('Home');
  await app.expectFrame(0);

  const rows = parseCsv(String((await save(app, 'CSV')).bytes));
  expect(rows.length).toBeGreaterThan(4 * SEGMENT_FRAMES);
  expect(rows.map((row) => Number(row['3 Mission ID'].slice(1)))).toEqual([...rows.keys()]);
  const shown = await playWithFfmpeg((await save(app, 'Clip')).bytes);
  expect(shown.length).toBeGreaterThan(4 * SEGMENT_FRAMES);
  expect(shown).toEqual([...shown.keys()]);
  expect(await frameNumberIn((await save(app, 'Frame')).bytes)).toBe(0);
});
