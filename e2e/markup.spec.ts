import { groundPoint, metresBetween } from '../synthetic/camera';
import { FLIGHT_DEFAULTS } from '../synthetic/flight';
import { WAYS_TO_SAVE } from '../synthetic/overlays';
import { makeRecording } from '../synthetic/recording';
import { COLORS, hasColorNear, MapProbe, picturePixel } from './support/map';
import { expect, test } from './support/test';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const { bytes, frames } = await makeRecording();
const groundAt = (frame, u, v) => groundPoint(frames[frame].pose, u, v, FLIGHT_DEFAULTS.groundHeight);

async function openFlight(app, name = 'flight.ts') {
  await app.open({ [name]: bytes });
  await app.expectFrame(0);
  await expect(app.page.getByTestId('map')).toHaveAttribute('data-footprint', 'drawn');
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const markupTab = (page) => page.getByRole('tab', { name: 'Markup' });
const markList = (page) => page.getByRole('tabpanel');
const saveSession = (app) =>
  app.download(() => app.page.getByRole('button', { name: 'Save a session file' }).click());

test('measuring gives the true distance, bearing and area', async ({ app, page }) => {
  await openFlight(app);
  const map = new MapProbe(page);
  const result = page.getByRole('group', { name: 'Measurement' }).locator('output');
  const numbers = async () =>
    (await result.innerText())
      .replaceAll(',', '')
      .match(/\d+(\.\d+)?/g)
      .map(Number);

  await test.step('on the picture', async () => {
    await press(page, 'd');
    await page.mouse.click(...(await picturePixel(page, 0.2, 0.3)));
    await page.mouse.dblclick(...(await picturePixel(page, 0.8, 0.3)));
    const [metres] = await numbers();
    expect(Math.abs(metres - metresBetween(groundAt(0, 0.2, 0.3), groundAt(0, 0.8, 0.3)))).toBeLessThan(4);
  });

  await test.step('on the map', async () => {
    await map.survey();
    await press(page, 'd');
    await map.click([-105.05, 39.72]);
    await map.click([-105.03, 39.72]);
    await press(page, 'Enter');
    // At this latitude 0.02° of longitude is 1,715 m, and 0.01° of latitude is 1,110 m.
    expect(await numbers()).toEqual([expect.closeTo(1.715, 1), expect.closeTo(90, 0)]);

    await press(page, 'a');
    for (const place of [
      [-105.05, 39.72],
      [-105.03, 39.72],
      [-105.03, 39.73],
      [-105.05, 39.73],
    ])
      await map.click(place);
    await page.getByRole('button', { name: 'Finish' }).click();
    expect((await numbers())[0]).toBeCloseTo(1.715 * 1.11, 1);
    await press(page, 'Escape');
    await expect(result).toBeHidden();
  });

  await test.step('by keyboard alone', async () => {
    await press(page, 'd', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowLeft', 'Enter', 'Enter');
    expect((await numbers())[1]).toBeCloseTo(225, 0);
    await app.expectFrame(0);
  });
});

test('marks stay on the ground, undo, return with the recording and travel as a file', async ({
  app,
  page,
}) => {
  await openFlight(app);
  const map = new MapProbe(page);
  await press(page, 'b');
  await markupTab(page).click();
  await expect(markList(page)).toContainText('Bookmark 1');
  // The middle of frame 9 is also seen in frame 0, somewhere else in the picture.
  const gate = groundAt(9, 0.5, 0.5);

  await test.step('a point drawn on the picture is on the map, and stays on the ground', async () => {
    await press(page, ...Array(9).fill('.'));
    await app.expectPicture(9);
    await press(page, 'p');
    const middle = await picturePixel(page, 0.5, 0.5);
    await page.mouse.click(...middle);
    await page.getByRole('textbox', { name: 'Name' }).fill('Entrée <b>');
    await page.getByRole('textbox', { name: 'Note' }).fill('Open\nat dusk');
    await map.survey();
    await map.expectColor(gate, COLORS.markup);

    await markList(page).getByText('Bookmark 1').click();
    await app.expectPicture(0);
    const grid = Array.from({ length: 101 * 101 }, (_, i) => [(i % 101) / 100, Math.floor(i / 101) / 100]);
    const miss = ([u, v]) => metresBetween(groundAt(0, u, v), gate);
    const [u, v] = grid.reduce((best, point) => (miss(point) < miss(best) ? point : best));
    expect(Math.abs(u - 0.5)).toBeGreaterThan(0.1);
    await expect
      .poll(async () => hasColorNear(page, await picturePixel(page, u, v), COLORS.markup, { tolerance: 10 }))
      .toBe(true);
  });

  await test.step('cancel, undo and redo', async () => {
    await press(page, 'Shift+D', 'Enter', 'Escape');
    await press(page, 'Shift+A', 'Enter', 'ArrowUp', 'Enter', 'ArrowLeft', 'Enter', 'Enter');
    await expect(markList(page)).toContainText('Area 1');
    await press(page, 'Control+z');
    await expect(markList(page)).not.toContainText('Area 1');
    await press(page, 'Control+Shift+Z');
    await expect(markList(page)).toContainText('Area 1');
  });

  const file = await saveSession(app);
  const saved = JSON.parse(String(file.bytes));
  expect(saved.marks.map(({ kind }) => kind)).toEqual(['bookmark', 'point', 'area']);
  expect(saved.marks[1]).toMatchObject({
    name: 'Entrée <b>',
    note: 'Open\nat dusk',
    utc: '2024-05-14T17:30:05.300000Z',
  });
  expect(metresBetween([...saved.marks[1].coordinates[0], gate[2]], gate)).toBeLessThan(5);

  await test.step('they return under another file name', async () => {
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
    await app.visit();
    await openFlight(app, 'renamed.ts');
    await markupTab(page).click();
    await expect(markList(page)).toContainText('Entrée <b>');
  });

  await test.step('a damaged or newer file changes nothing', async () => {
    await app.open({
      'cut.json': file.bytes.subarray(0, 300),
      'new.json': JSON.stringify({ ...saved, version: 2 }),
    });
    await expect(page.getByText(/cut.json was not opened.*damaged/)).toBeVisible();
    await expect(page.getByText(/new.json was not opened.*newer Groundtrack/)).toBeVisible();
    expect(JSON.parse(String((await saveSession(app)).bytes)).marks).toEqual(saved.marks);
  });

  await test.step('another recording has none until it is given the file', async () => {
    await app.open({ 'other.ts': (await makeRecording({ video: 'none', firstFrame: 3 })).bytes });
    await expect(page.getByTestId('utc')).toHaveText('2024-05-14 17:30:05.100Z');
    await expect(page.locator('[data-lane=markup]')).toBeHidden();
    await app.open({ [file.name]: WAYS_TO_SAVE['UTF-16LE with a byte-order mark'](String(file.bytes)) });
    await expect(page.getByText(/Took 3 marks.*placed in time by UTC/)).toBeVisible();
    await markupTab(page).click();
    await markList(page).getByText('Entrée <b>').click();
    await expect(page.getByTestId('utc')).toHaveText('2024-05-14 17:30:05.300Z');
  });
});

/** Gives what is in the browser's storage, after putting `replacement` over it if there is one. */
function storedSessions(page, replacement?: string) {
  return page.evaluate(async (replacement) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('groundtrack-markup'));
    const store = database.transaction('sessions', 'readwrite').objectStore('sessions');
    if (replacement)
      for (const key of await done(store.getAllKeys())) await done(store.put(replacement, key));
    const values = await done(store.getAll());
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
    return values;
  }, replacement);
}

test('full storage and stored markup from a newer release lose nothing', async ({ app, page }) => {
  await openFlight(app);
  await markupTab(page).click();

  await test.step('full', async () => {
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      Object.assign(window, { makeRoom: () => (IDBObjectStore.prototype.put = put) });
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    });
    await press(page, 'b');
    await expect(markList(page)).toContainText('storage is full');
    const file = await app.download(() => page.getByRole('button', { name: 'Save as a file' }).click());
    expect(JSON.parse(String(file.bytes)).marks).toHaveLength(1);
    await page.evaluate('makeRoom()');
    await press(page, 'b');
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
    expect(JSON.parse((await storedSessions(page))[0]).marks).toHaveLength(2);
  });

  await test.step('newer', async () => {
    const newer = '{"format": "groundtrack-session", "version": 2}';
    await storedSessions(page, newer);
    await app.visit();
    await openFlight(app);
    await markupTab(page).click();
    await expect(markList(page)).toContainText('kept untouched');
    await press(page, 'b');
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
    expect(await storedSessions(page)).toEqual([newer, expect.stringContaining('Bookmark 1')]);
  });
});
