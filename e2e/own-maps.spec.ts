import { strToU8, zipSync } from 'fflate';
import { filledVectorTile, imageryTiff, pmTiles, png } from '../synthetic/map-files';
import { GEOJSON, GPX, groundOverlayKml, KML, ROAD, TOWER, WAYS_TO_SAVE } from '../synthetic/overlays';
import { makeRecording } from '../synthetic/recording';
import { MapProbe, midway } from './support/map';
import { expect, test } from './support/test';

test.use({ contextOptions: { reducedMotion: 'reduce' }, serviceWorkers: 'block' });

const [RED, GREEN, BLUE, PURPLE] = [
  [255, 0, 0],
  [0, 160, 0],
  [0, 0, 255],
  [140, 0, 160],
];
const OVERLAY_PINK = [227, 145, 193];
const SEA = [10, 18, 29];
/** In view, and clear of the flight and the overlays. */
const OPEN_GROUND = [-105.03, 39.722];
const ON_ROAD = midway(ROAD[0], ROAD[1]);

async function openFlight(app, page, others = {}) {
  await app.open({ 'flight.ts': (await makeRecording({ video: 'none', frames: 4 })).bytes, ...others });
  const map = new MapProbe(page);
  await map.survey();
  return map;
}

/** They can lie over the map. */
function dismissNotices(page) {
  return page
    .getByRole('button', { name: 'Dismiss' })
    .evaluateAll((all) => all.forEach((one) => one.click()));
}

test('basemaps come from a preset, XYZ, WMS or a style, beneath the overlays', async ({
  app,
  page,
  site,
  context,
}) => {
  const asked: URL[] = [];
  const preset = {
    type: 'xyz',
    name: 'Base tiles',
    url: 'mock/xyz/{z}/{x}/{y}.png',
    attribution: '<b>Survey</b> office',
  };
  const background = { id: 'ground', type: 'background', paint: { 'background-color': `rgb(${PURPLE})` } };
  await context.route(`${site.url}config.json`, (route) => route.fulfill({ json: { basemap: preset } }));
  await context.route(`${site.url}mock/**`, (route) => {
    const url = new URL(route.request().url());
    asked.push(url);
    if (url.pathname.includes('forbidden')) return route.fulfill({ status: 403 });
    if (url.pathname.includes('invalid')) return route.fulfill({ json: { version: 8, sources: {} } });
    if (url.pathname.endsWith('.json'))
      return route.fulfill({ json: { version: 8, pitch: 50, zoom: 2, sources: {}, layers: [background] } });
    return route.fulfill({ body: Buffer.from(png(url.pathname.endsWith('wms') ? BLUE : GREEN)) });
  });
  const useServer = async (path) => {
    await page.getByRole('button', { name: /^Basemap/ }).click();
    await page.getByRole('menuitem', { name: 'Your own map server' }).click();
    await page.getByLabel('Address').fill(`${site.url}mock/${path}`);
    await page.keyboard.press('Enter');
  };

  const map = await openFlight(app, page, { 'road.geojson': GEOJSON });
  await dismissNotices(page);
  await map.expectColor(OPEN_GROUND, GREEN);
  await expect(map.panel).toContainText('Survey office');

  await useServer('wms?service=WMS&request=GetCapabilities&layers=ortho');
  await map.expectColor(OPEN_GROUND, BLUE);
  expect(Object.fromEntries(asked.at(-1).searchParams)).toMatchObject({
    LAYERS: 'ortho',
    BBOX: expect.stringMatching(/^-116\d{5}\./),
  });

  await useServer('style.json');
  await map.expectColor(OPEN_GROUND, PURPLE);
  await map.expectColor(ON_ROAD, RED);

  await useServer('forbidden/style.json');
  await expect(map.panel).toContainText('HTTP 403');
  await map.expectColor(ON_ROAD, RED);

  await useServer('invalid.json');
  await expect(map.panel).toContainText('"layers"');
  await map.expectColor(ON_ROAD, RED);

  await useServer('forbidden/{z}/{x}/{y}.png');
  await expect.poll(() => asked.at(-1).pathname).toMatch(/forbidden.*png/);
  await expect(map.panel).toContainText('HTTP 403');

  await page.getByRole('button', { name: /^Basemap/ }).click();
  await page.getByRole('menuitemradio', { name: 'World outline' }).click();
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Light', exact: true }).click();
  await page.keyboard.press('Escape');
  await map.expectColor(OPEN_GROUND, [246, 245, 241]);
  await map.expectColor(ON_ROAD, RED);
});

test('dropped map files appear in their place', async ({ app, page, faults }) => {
  const map = await openFlight(app, page);
  const drop = async (name, content, check) => {
    await test.step(name, async () => {
      await app.open({ [name]: content });
      await expect(page.getByRole('button', { name: 'Your map files' })).toBeVisible();
      await dismissNotices(page);
      await check();
      await page.getByRole('button', { name: 'Your map files' }).click();
      await page.getByRole('button', { name: `Remove ${name}` }).click();
      await map.expectColor(ON_ROAD, RED, false);
    });
  };

  await drop('places.kml', WAYS_TO_SAVE['UTF-16BE with a byte-order mark'](KML), async () => {
    await map.expectColor(ON_ROAD, RED);
    await map.click(TOWER.place);
    await expect(map.panel).toContainText(`${TOWER.name}Steel`);
  });
  await drop('walk.gpx', WAYS_TO_SAVE['UTF-8 with a byte-order mark'](GPX), () =>
    map.expectColor(ON_ROAD, OVERLAY_PINK),
  );

  const scan = {
    'doc.kml': strToU8(groundOverlayKml('scan.png', [-105.05, 39.718, -105.02, 39.734])),
    'scan.png': png(RED, RED, BLUE, BLUE),
  };
  await drop('scan.kmz', zipSync(scan), async () => {
    await map.expectColor(ON_ROAD, RED);
    await map.expectColor(OPEN_GROUND, BLUE);
  });

  // GeographicLib puts 39.74°N 105.02°W at 498286, 4398901 in zone 13, so the colours meet at 39.726°N.
  const samples = (_, row) => (row < 50 ? RED : GREEN);
  await drop(
    'ortho.tif',
    imageryTiff({ epsg: 32613, origin: [495_000, 4_399_347], pixel: 40, size: 100, samples }),
    async () => {
      await map.expectColor([-105.04, 39.7268], GREEN, false);
      await map.expectColor([-105.04, 39.7268], RED);
      await map.expectColor([-105.04, 39.7252], GREEN);
    },
  );

  await drop('raster.pmtiles', pmTiles(png(RED)), () => map.expectColor(ON_ROAD, RED));
  await drop('vector.pmtiles', pmTiles(filledVectorTile('water'), 'water'), async () => {
    await expect(map.panel).toContainText('Test tiles');
    await map.expectColor(OPEN_GROUND, SEA, true, 3);
  });

  expect(faults).toEqual([]);
  await app.open({ 'cut.kml': KML.slice(0, 400) });
  await expect(page.getByRole('alert')).toContainText(
    'cut.kml cannot be shown on the map. Its XML is damaged or cut short at line',
  );
  // Chromium styles its own report of the XML error, which is never shown, and the policy objects to that.
  expect(faults.splice(0).filter((fault) => !fault.includes('inline style'))).toEqual([]);
});
