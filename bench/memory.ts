import { megabytesInUse, withApp } from './browser';
import type { Benchmark } from './figures';
import { flightFile, GIGABYTE_FRAMES } from './inputs';
import { openAndIndex } from './probes';

function megabytesBeyondEmpty(path: string): Promise<number> {
  return withApp(async (rig) => {
    const empty = await megabytesInUse(rig);
    await openAndIndex(rig.page, path);
    await rig.page.waitForSelector('[data-footprint=drawn]');
    await rig.page.waitForTimeout(5000);
    return (await megabytesInUse(rig)) - empty;
  });
}

export const run: Benchmark = async () => {
  const of = async (...file: Parameters<typeof flightFile>) =>
    megabytesBeyondEmpty(await flightFile(...file));
  return [
    {
      work: 'Memory beyond the empty app, 1 million packets',
      value: await of('tiny', 1_000_000),
      unit: 'MB',
      baseline: { name: '120 packets', value: await of('tiny', 120) },
      target: { of: 'value', atMost: 300 },
    },
    {
      work: 'The same for 1 GB of 720p',
      value: await of('720p', GIGABYTE_FRAMES),
      unit: 'MB',
      baseline: { name: '10 MB of it', value: await of('720p', GIGABYTE_FRAMES / 100) },
    },
  ];
};
