import { mux } from '../synthetic/multiplex';
import { makeRecording } from '../synthetic/recording';
import { combinePrograms } from '../synthetic/repackage';
import { expect, test } from './support/test';

test('the empty screen explains a wrong file, and then takes a dropped recording', async ({ app, page }) => {
  await app.visit();
  await expect(page.getByRole('button', { name: 'Try the demo' })).toBeVisible();
  await expect(page.locator('input[type=file]')).toHaveAttribute('multiple');

  await app.open({ 'notes.ts': 'These are only words.\n' });
  await expect(page.getByRole('alert')).toContainText(/notes\.ts.*text/);

  const { bytes } = await makeRecording();
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'dropped.ts'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('header', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('header', 'drop', { dataTransfer });
  await app.expectFrame(0);

  await expect(page).toHaveTitle(/^dropped\.ts/);
  await expect(page.getByRole('tab').first()).toHaveText('Metadata');
  await expect(page.getByRole('tab').first()).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('slider')).toHaveCount(1);
  await expect(page.locator('input[type=file]')).toHaveCount(1);

  await page.getByRole('button', { name: 'Close the recording' }).click();
  await expect(page.getByRole('heading', { name: 'Drop a flight here' })).toBeVisible();
});

test('opening a URL that does not answer can be cancelled, and the address is kept', async ({
  app,
  page,
  site,
}) => {
  await page.route('**/silent.ts', () => undefined);
  await app.visit();
  const field = page.getByRole('textbox', { name: /URL/ });
  await field.fill(`${site.url}silent.ts`);
  await field.press('Enter');
  await expect(page.getByRole('progressbar', { name: 'Opening' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(field).toHaveValue(`${site.url}silent.ts`);
});

test('a file that is added while a recording is opening waits for it', async ({ app, page, site }) => {
  const { url } = site.host('slow.ts', (await makeRecording()).bytes);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  await app.visit({ src: url });
  await expect(page.getByRole('progressbar', { name: 'Opening' })).toBeVisible();

  await app.open({ 'notes.txt': 'These are only words.\n' });
  release();
  await app.expectFrame(0);
  await expect(page.getByRole('alert')).toContainText('notes.txt');
});

test('another program can be chosen', async ({ app, page }) => {
  const programs = [await makeRecording(), await makeRecording({ firstFrame: 500 })];
  await app.open({ 'two.ts': mux(combinePrograms(...programs)) });
  await app.expectFrame(0);
  await page.getByRole('button', { name: 'Streams' }).click();
  await page.getByRole('menuitemradio', { name: /Program 2/ }).click();
  await app.expectFrame(500);
});

test('keys act once wherever focus is, and never while typing', async ({ app, page }) => {
  await app.open({ 'flight.ts': (await makeRecording({ frames: 400 })).bytes });
  await app.expectFrame(0);

  let frame = 0;
  const loop = page.getByRole('button', { name: 'Loop' });
  const places = [
    page.getByRole('slider'),
    loop,
    page.getByRole('tab', { name: 'Metadata' }),
    page.getByRole('separator').first(),
  ];
  for (const place of places) {
    await place.focus();
    await page.keyboard.press('ArrowRight');
    await app.expectFrame(frame + 150);
    await page.keyboard.press('.');
    await app.expectFrame(frame + 151);
    await page.keyboard.press('ArrowLeft');
    await app.expectFrame(++frame);
  }

  await page.keyboard.press('End');
  await app.expectFrame(399);
  await page.keyboard.press(',');
  await app.expectFrame(398);
  await page.keyboard.press('Home');
  await app.expectFrame(0);
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await app.expectFrame(300);

  await page.keyboard.press('/');
  await page.keyboard.type('mission id, l.?');
  await expect(page.getByRole('searchbox')).toHaveValue('mission id, l.?');
  await page.getByRole('searchbox').clear();
  await app.expectFrame(300);

  await page.getByRole('slider').press('Home');
  await loop.click();
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await page.keyboard.press('Space');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await expect(loop).toHaveAttribute('aria-pressed', 'true');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Play or pause');
});
