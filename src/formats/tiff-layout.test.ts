import { expect, test } from 'vitest';
import { geoTiffFile } from '../../synthetic/elevation';
import { viewOf } from './bytes';
import { bytesSource } from './source/open-source';
import { isElevation, readElevation } from './terrain/read-elevation';
import { openTiffLevels } from './tiles/tiff-levels';

const TAGS = { width: 256, height: 257, bands: 277, rowsPerStrip: 278 };
const LONG = 4;

/** A big-endian TIFF with these numbers in place of its own. */
function tiffStating(numbers) {
  const bytes = geoTiffFile({ west: 10, north: 50, step: 0.1, size: 10, Samples: Uint16Array }, () => 100);
  const view = viewOf(bytes);
  const directory = view.getUint32(4);
  for (let entry = 0; entry < view.getUint16(directory); entry++) {
    const at = directory + 2 + 12 * entry;
    const name = Object.keys(numbers).find((each) => TAGS[each] === view.getUint16(at));
    if (!name) continue;
    view.setUint16(at + 2, LONG);
    view.setUint32(at + 8, numbers[name]);
  }
  return bytes;
}

test.each([
  [{ width: 2 ** 30 }, /damaged.*1073741824 × 10 pixels/],
  [{ height: 2 ** 31 }, /damaged.*10 × 2147483648 pixels/],
  [{ bands: 60_000 }, /damaged.*60000 values/],
  [{ width: 1e6, height: 1e6, rowsPerStrip: 1e6 }, /blocks too large/],
])('a header that states %j is refused before anything is read', async (numbers, words) => {
  const bytes = tiffStating(numbers);
  const file = { name: '', size: bytes.length, head: bytes, blob: async () => new Blob([bytes]) };
  expect(await isElevation(file)).toBe(false);
  await expect(readElevation(file)).rejects.toThrow(words);
  await expect(openTiffLevels(bytesSource('', bytes))).rejects.toThrow(words);
});
