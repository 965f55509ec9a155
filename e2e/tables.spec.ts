import { makeRecording } from '../synthetic/recording';
import { expect, test } from './support/test';

const MARKUP = '<img src=x onerror=alert(1)>';

/** The platform's name is sent once, and a security set with every packet. */
function items(sent, { number }) {
  if (number === 0) sent.set(10, MARKUP);
  else sent.delete(10);
  sent.set(48, { 1: 1, 3: '//US' }).set(6, { special: 'out-of-range' });
}

test('the metadata table shows, finds, pins and converts the values of the frame', async ({ app, page }) => {
  await app.open({ 'flight.ts': (await makeRecording({ items })).bytes });
  await app.expectFrame(0);
  const table = page.getByTestId('metadata');
  const row = (name) => table.getByRole('row').filter({ hasText: name });

  const tags = (await table.locator('[aria-level] > :first-child').allTextContents()).map(Number);
  expect(tags).toContain(75);
  expect(tags).toEqual(tags.toSorted((a, b) => a - b));
  await expect(row('Sensor Latitude')).toContainText('39.740000°');
  await expect(row('Platform Pitch')).toContainText('Out of range');

  await page.keyboard.press('End');
  await app.expectFrame(89);
  await expect(row('Platform Designation')).toContainText(`${MARKUP} 3 s ago`);
  await expect(row('Mission ID')).toHaveAttribute('data-changed');
  await expect(row('Image Source Sensor')).not.toHaveAttribute('data-changed');

  await row('Mission ID').click();
  await expect(page.getByRole('region', { name: 'Item details' })).toContainText('46 30 30 30 38 39');
  await page.getByRole('button', { name: 'Pin to the top' }).click();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy the value' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('F00089');

  await page.getByRole('searchbox').fill('classification');
  await expect(table.locator('[aria-level]')).toHaveText([/^48 /, /^1 .*unclassified/i]);
  await expect(page.getByRole('treegrid', { name: 'Pinned values' })).toContainText('F00089');
  await page.getByRole('searchbox').clear();

  await page.getByRole('slider').press('Home');
  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  await page.getByRole('button', { name: 'DMS' }).click();
  await expect(row('Sensor Latitude')).toContainText('39°44′24.00″N');
  await page.getByRole('button', { name: 'MGRS' }).click();
  await expect(row('Sensor Longitude')).toContainText(/13S DD 98\d{3} 98\d{3}/);
  await page.getByRole('button', { name: 'Aviation' }).click();
  // 4,000 m, which the item holds to 0.3 m.
  await expect(row('Sensor Ellipsoid Height')).toContainText(/13,12[34] ft/);

  await app.open({ 'bare.ts': (await makeRecording({ klv: 'none' })).bytes });
  await expect(table).toContainText('This recording has no KLV');
});

test('the packet table and the plots follow the playhead and seek', async ({ app, page }) => {
  // The ground speed rises by 1 m/s with every frame.
  await app.open({
    'flight.ts': (await makeRecording({ items: (sent, { number }) => sent.set(56, number) })).bytes,
  });
  await app.expectFrame(0);

  await page.getByRole('button', { name: 'Plot', exact: true }).click();
  await page.getByRole('switch', { name: /Ground Speed/ }).click();
  await page.keyboard.press('Escape');
  const plot = page.getByRole('figure', { name: /Ground Speed/ });
  await expect(plot).toContainText('89 m/s');
  await expect.poll(() => plot.locator('canvas').evaluate(heightsOfLine)).toEqual(['low', 'middle', 'high']);

  await page.getByRole('tab', { name: 'Packets' }).click();
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.getByRole('switch', { name: /Mission ID/ }).click();
  await page.keyboard.press('Escape');
  const packets = page.getByRole('grid', { name: 'Packets' });
  await expect(packets).toHaveAttribute('aria-rowcount', '91');
  await packets.getByRole('gridcell', { name: 'F00007' }).click();
  await app.expectPicture(7);
  await page.keyboard.press('ArrowDown');
  await app.expectPicture(8);
  await expect(plot.locator('figcaption')).toContainText(/\D8 m\/s/);

  await page.keyboard.press('End');
  await expect(packets.getByRole('row', { selected: true })).toContainText('F00089');
  expect(await packets.getByRole('row').count()).toBeLessThan(30);

  await plot.getByRole('button', { name: /Remove/ }).click();
  await expect(plot).toBeHidden();
});

/** Runs in the page: in which third of the canvas the line lies, near its left, middle and right. */
function heightsOfLine(canvas: HTMLCanvasElement) {
  return [0.05, 0.5, 0.95].map((fraction) => {
    const { data } = canvas.getContext('2d').getImageData(fraction * canvas.width, 0, 1, canvas.height);
    const y = data.findIndex((value, i) => i % 4 === 3 && value > 0) / 4;
    return ['high', 'middle', 'low'][Math.floor((3 * y) / canvas.height)];
  });
}
