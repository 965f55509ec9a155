import { concatBytes } from '../src/formats/bytes';
import { encodePacket } from '../src/formats/misb/encode';
import { makeRecording } from '../synthetic/recording';
import { hasShared, readShared } from '../synthetic/shared-samples';
import { expect, test } from './support/test';

const security = (level, more = {}) => ({ 1: level, 2: 14, 3: '//USA', 12: 14, 13: 'USA', 22: 12, ...more });
const withBadChecksum = (packet) =>
  packet.map((byte, index) => (index === packet.length - 1 ? byte ^ 1 : byte));

/** Whether the overlay has ink at a pixel of a picture of this size, counted from 1 as VMTI does. */
function isInked(page, [column, row], [width, height]) {
  return page.evaluate(
    ([u, v]) => {
      const overlay = document.querySelector('[data-testid=video-targets] canvas');
      const picture = document.querySelector('canvas[data-testid=video], [data-testid=video] canvas');
      if (!overlay || !picture) return false;
      const [inner, outer] = [picture.getBoundingClientRect(), overlay.getBoundingClientRect()];
      const [x, y] = [inner.left - outer.left + u * inner.width, inner.top - outer.top + v * inner.height];
      const { data } = overlay.getContext('2d').getImageData(x - 1, y - 1, 3, 3);
      return data.some((value, index) => index % 4 === 3 && value > 128);
    },
    [(column - 1) / width, (row - 1) / height],
  );
}

test('the banner, overlays and panels follow the frame shown', async ({ app, page }) => {
  const pixel = (column, row) => column + (row - 1) * 384;
  const { bytes } = await makeRecording({
    items(items, { number, timeStamp }) {
      if (number >= 1) items.set(48, number === 1 ? security(1) : security(4, { 5: 'NOFORN' }));
      if (number !== 2) return;
      items.set(74, { 4: 5, 101: [{ id: 7, 2: pixel(101, 51), 3: pixel(180, 120) }] });
      items.set(77, 3).set(35, 270).set(36, 20);
      items.set(95, { 1: 30, 3: 1, 5: 0.5, 11: 90, 20: 16.8e9, 23: timeStamp - 90e6 });
    },
    packets: (packet, { number, timeStamp }) =>
      number === 2
        ? [
            packet,
            encodePacket('ST0809', [
              [1, timeStamp],
              [2, 1],
              [3, '<b>Mast</b>'],
              [6, 101325],
              [16, 21.5],
            ]),
          ]
        : [packet],
  });
  await app.open({ 'flight.ts': bytes });
  const banner = page.getByRole('region', { name: 'Security marking' });

  await app.expectFrame(0);
  await expect(banner.getByRole('status')).toHaveText('UNMARKED');
  await expect(page.getByRole('img', { name: /^North is \d+°/ })).toBeVisible();
  await page.keyboard.press('.');
  await expect(banner.getByRole('status')).toHaveText('UNCLASSIFIED');
  expect(await isInked(page, [101, 85], [384, 216])).toBe(false);
  await page.keyboard.press('.');
  await expect(banner.getByRole('status')).toHaveText('SECRET//NOFORN');
  await expect(banner).toContainText('EXERCISE');

  await expect.poll(() => isInked(page, [101, 85], [384, 216])).toBe(true);
  expect(await isInked(page, [181, 121], [384, 216])).toBe(true);
  expect(await isInked(page, [140, 85], [384, 216])).toBe(false);

  await page.getByRole('button', { name: 'Picture overlays' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Readout' }).click();
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('readout')).toContainText('2024-05-14 17:30:05.06');

  await page.getByRole('tab', { name: 'Weather' }).click();
  for (const text of ['At the aircraft', '20 m/s', '<b>Mast</b>', '1,013.3 hPa', '21.5 °C']) {
    await expect(page.getByRole('tabpanel', { name: 'Weather' })).toContainText(text);
  }
  await page.getByRole('tab', { name: 'SAR' }).click();
  for (const text of [
    'Coherent change product',
    'Right',
    '0.50 m',
    '16.800 GHz',
    '1 min 30 s',
    'ST 1403 violations',
  ]) {
    await expect(page.getByRole('tabpanel', { name: 'SAR' })).toContainText(text);
  }
});

test('a finding is counted, and each click goes to its next place', async ({ app, page }) => {
  const { bytes } = await makeRecording({
    items: (items, { number }) => void ([20, 70].includes(number) && items.set(22, { hex: '000001F4' })),
  });
  await app.open({ 'flight.ts': bytes });
  await app.expectFrame(0);
  await expect(page.getByRole('tab', { name: /Weather|SAR/ })).toHaveCount(0);

  await page.getByRole('tab', { name: 'Health' }).click();
  const finding = page
    .getByTestId('findings')
    .getByRole('button', { name: /Target Width has a length of 4/ });
  await expect(finding).toContainText('ST 0601.13-29');
  await expect(finding.getByTitle('2 times')).toBeVisible();
  await finding.click();
  await app.expectPicture(20);
  await finding.click();
  await app.expectPicture(70);
});

test('metadata whose checksums all fail can be used anyway, under a warning', async ({ app, page }) => {
  const { packets } = await makeRecording({ video: 'none' });
  await app.open({ 'flight.klv': concatBytes(packets.map(withBadChecksum)) });
  await page.getByRole('button', { name: 'Every checksum fails: use anyway' }).click();
  await expect(page.getByTestId('metadata')).toContainText('F00000');

  await page.getByRole('button', { name: 'Checksums ignored' }).click();
  await page.getByRole('button', { name: 'Leave bad packets out' }).click();
  await expect(page.getByRole('button', { name: /use anyway/i })).toBeVisible();
});

test('the VMTI boxes of a recording from another encoder sit where its data puts them', async ({
  app,
  page,
  site,
}) => {
  test.skip(!hasShared, 'needs the shared samples');
  await app.visit({ src: site.host('osh.ts', readShared('samples/public/osh_uas.ts')).url, t: '4.05' });
  // Pixels 256103 and 259306 of a picture 640 wide: columns 103 to 106 of rows 401 to 406.
  await expect.poll(() => isInked(page, [103, 403], [640, 480])).toBe(true);
  expect(await isInked(page, [103, 420], [640, 480])).toBe(false);
});

test('each kind of reported place has a map layer that draws it', async ({ app, page }) => {
  const { packets } = await makeRecording({
    video: 'none',
    frames: 2,
    items(items, { center: [lon, lat] }) {
      const at = (east, north) => ({ lat: lat + north / 1000, lon: lon + east / 1000, hae: 0 });
      const pair = (first, { lat, lon }) => ({ [first]: lat, [first + 1]: lon });
      const values = {
        35: 200,
        36: 12,
        ...pair(40, at(10, 12)),
        45: 250,
        ...pair(67, at(28, 14)),
        70: 'Relay',
        71: 45,
        73: {
          12: { 1: 1, ...pair(2, at(8, -10)), 5: 2 },
          13: { 1: 2, ...pair(2, at(15, -14)), ...pair(4, at(30, -20)), 6: 1 },
        },
        74: { 4: 5, 101: [{ id: 7, 17: at(0, 1) }] },
        101: pair(23, at(4, 6)),
        141: [-1, 0, 1].map((prosecutionOrder, id) => ({
          id,
          prosecutionOrder,
          ...at(5 + 12 * id, 20 + id),
        })),
      };
      for (const [tag, value] of Object.entries(values)) items.set(Number(tag), value);
    },
    packets: (packet, { timeStamp, center: [lon, lat] }) => [
      packet,
      encodePacket('ST0809', [
        [1, timeStamp],
        [2, 1],
        [4, lat - 0.008],
        [5, lon + 0.03],
        [16, 21.5],
      ]),
    ],
  });
  await app.open({ 'flight.klv': concatBytes(packets) });
  const ink = () =>
    page.getByTestId('map').evaluate((map) => {
      const sheets = [...map.querySelectorAll('canvas')].flatMap(
        (canvas) => (canvas.width && canvas.getContext('2d')) || [],
      );
      const pixels = sheets.map(
        (sheet) => sheet.getImageData(0, 0, sheet.canvas.width, sheet.canvas.height).data,
      );
      return pixels.reduce((sum, data) => data.reduce((total, value) => total + value, sum), 0);
    });

  await expect(page.getByTestId('metadata')).toContainText('Relay');
  await page.getByRole('button', { name: 'Map layers' }).click();
  for (const name of [
    /^Moving targets/,
    /^Reported target/,
    /^Points and areas/,
    /^Waypoints/,
    /^Alternate/,
    /^Wind/,
    /^Weather/,
    /^Segments/,
  ]) {
    const layer = page.getByRole('switch', { name });
    await layer.uncheck();
    const without = await ink();
    await layer.check();
    await expect.poll(ink, `${name} draws something`).not.toBe(without);
  }
});
