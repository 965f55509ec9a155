import { openPaths, withApp } from './browser';
import { type Benchmark, medians } from './figures';
import { flightFile, GIGABYTE_FRAMES, repeatedFile } from './inputs';
import { installProbes } from './probes';

function timeToFirstFrame(path: string): Promise<number> {
  return withApp(async ({ page }) => {
    await installProbes(page);
    await openPaths(page, path);
    return page.evaluate(() => {
      const isShown = () => probes.frameShown() === 0 && !!document.querySelector('[data-footprint=drawn]');
      return probes.until(isShown, probes.chosenAt);
    });
  });
}

export const run: Benchmark = async () => {
  const small = await flightFile('720p', GIGABYTE_FRAMES / 100);
  const large = await repeatedFile(await flightFile('720p', GIGABYTE_FRAMES), 10);
  const [value, baseline] = await medians(
    5,
    () => timeToFirstFrame(large),
    () => timeToFirstFrame(small),
  );
  return [
    {
      work: 'Drop to first frame with footprint, 10 GB',
      value,
      unit: 'ms',
      baseline: { name: '10 MB', value: baseline },
      target: { of: 'ratio', atMost: 1.2 },
    },
  ];
};
