import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/test';

async function expectNoSeriousViolation(page, state: string, within = 'body') {
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .options({ resultTypes: ['violations'], preload: false })
    .setLegacyMode()
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect.soft(serious, state).toEqual([]);
}

test('axe finds nothing serious in any panel, dark or light, and all of it fits the screen', async ({
  app,
  page,
}) => {
  test.slow();
  await app.open({ 'empty.ts': '' });
  await expect(page.getByRole('alert')).toBeVisible();
  await expectNoSeriousViolation(page, 'the empty screen');

  await page.getByRole('button', { name: 'Try the demo' }).click();
  await expect(page.getByRole('tab', { name: 'GMTI' })).toBeVisible();
  await page.getByRole('row', { name: /Sensor Latitude/ }).click();
  await page.getByRole('button', { name: 'Plot over time' }).click();
  await expect(page.getByRole('figure', { name: /Sensor Latitude/ })).toBeVisible();
  await expectNoSeriousViolation(page, 'the demo');

  for (const control of [
    page.getByRole('button', { name: 'Help' }),
    page.getByRole('tab').last(),
    page.getByRole('slider'),
  ]) {
    await expect(control).toBeInViewport({ ratio: 0.99 });
  }

  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  await page.getByRole('button', { name: 'Light', exact: true }).click();
  await expectNoSeriousViolation(page, 'the light theme');
  await page.getByRole('button', { name: 'Settings', exact: true }).click();

  for (const tab of (await page.getByRole('tab').all()).slice(1)) {
    await tab.click();
    await expectNoSeriousViolation(page, await tab.innerText(), '[role=tabpanel][data-state=active]');
  }

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectNoSeriousViolation(page, 'the help', '[role=dialog]');
});

test('the theme is remembered, and paper is light whatever the theme', async ({ app, page }) => {
  const background = () =>
    page.evaluate(() => getComputedStyle(document.querySelector('header')).backgroundColor);
  await app.visit();
  await page.getByRole('button', { name: 'Settings' }).click();
  const dark = await background();
  await page.emulateMedia({ media: 'print' });
  await expect.poll(background).not.toBe(dark);
  const light = await background();

  await page.emulateMedia({ media: 'screen' });
  await expect.poll(background).toBe(dark);
  await page.reload();
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Light', exact: true }).click();
  await page.reload();
  await expect.poll(background).toBe(light);
});
