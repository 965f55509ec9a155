import { gzipSync } from 'node:zlib';
import { withApp } from './browser';
import type { Benchmark } from './figures';

export const run: Benchmark = () =>
  withApp(async ({ page }) => {
    await page.waitForLoadState('networkidle');
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    let bytes = 0;
    for (const url of urls.filter((name) => /\.m?js$/.test(name)))
      bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    return [
      {
        work: 'Script for the empty screen, gzipped',
        value: bytes / 1000,
        unit: 'kB',
        target: { of: 'value', atMost: 200 },
      },
    ];
  });
