import { makeRecording } from '../synthetic/recording';
import { expect, test } from './support/test';

/** The point on the screen at this fraction of the timeline's width. */
async function pointAt(locator, fraction: number): Promise<[number, number]> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + fraction * width, y + height / 2];
}

test('the timeline scrubs, zooms, marks a stretch and goes to a typed time', async ({ app, page }) => {
  // Ten seconds, with no metadata from 4 s to 7 s.
  const packets = (packet, { number }) => (number > 120 && number < 210 ? [] : [packet]);
  await app.open({ 'flight.ts': (await makeRecording({ frames: 301, packets })).bytes });
  await app.expectFrame(0);
  const slider = page.getByRole('slider');
  await expect(slider).toHaveAttribute('aria-valuemax', '10');

  await test.step('scrub', async () => {
    await page.mouse.move(...(await pointAt(slider, 0.1)));
    await page.mouse.down();
    await page.mouse.move(...(await pointAt(slider, 0.255)), { steps: 4 });
    await page.mouse.up();
    await app.expectFrame(76);
    await expect(page.getByTestId('elapsed')).toHaveText('0:02.533');
    await expect(page.getByTestId('utc')).toHaveText('2024-05-14 17:30:07.533Z');
  });

  await test.step('hover', async () => {
    await page.mouse.move(...(await pointAt(page.locator('[data-lane=klv]'), 0.55)));
    await expect(page.getByText('No metadata for 3 s')).toBeVisible();
    await expect(page.getByTestId('thumbnail')).toBeVisible();
  });

  await test.step('go to a time', async () => {
    await page.keyboard.press('g');
    const field = page.getByRole('textbox', { name: 'Time' });
    await field.fill('18:00Z');
    await field.press('Enter');
    await expect(page.getByRole('alert')).toContainText('runs from 0:00 (17:30:05Z) to 0:10 (17:30:15Z)');
    await field.fill('17:30:13');
    await field.press('Enter');
    await app.expectFrame(240);
  });

  await test.step('zoom about the playhead, to 4 s - 9 s', async () => {
    await page.keyboard.press('+');
    await page.mouse.click(...(await pointAt(slider, 0.91)));
    await app.expectFrame(256);
  });

  await test.step('mark a stretch', async () => {
    await page.keyboard.press('o');
    await expect(page.getByTestId('stretch')).toHaveText('8.5 s marked');
    await page.keyboard.down('Shift');
    await page.mouse.move(...(await pointAt(slider, 0.6)));
    await page.mouse.down();
    await page.mouse.move(...(await pointAt(slider, 0.2)));
    await page.mouse.up();
    await page.keyboard.up('Shift');
    await expect(page.getByTestId('stretch')).toHaveText('2 s marked');

    await page.getByRole('button', { name: 'Loop' }).click();
    await page.mouse.click(...(await pointAt(slider, 0.55)));
    await page.keyboard.press('Space');
    await expect.poll(async () => (await app.shown()).picture, { intervals: [50] }).toBeLessThan(190);
    await page.keyboard.press('Space');
    expect((await app.shown()).picture).toBeGreaterThanOrEqual(149);

    await page.keyboard.press('x');
    await expect(page.getByTestId('stretch')).toBeHidden();
  });
});

test('the time basis and a leap-second correction are stated', async ({ app, page }) => {
  await app.open({ 'inferred.ts': (await makeRecording({ klv: 'async' })).bytes });
  await expect(page.getByTestId('time-basis')).toHaveText('Sync inferred');

  await app.open({ 'leap.ts': (await makeRecording({ items: (items) => items.set(136, 29) })).bytes });
  await expect(page.getByTestId('time-basis')).toHaveText('Synced by PTS · UTC corrected −29 s');
  await expect(page.getByTestId('utc')).toHaveText('2024-05-14 17:29:36.000Z');
});
