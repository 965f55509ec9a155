import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import type * as Work from './bare-klv-work';
import { type Benchmark, medians, millisecondsOf } from './figures';
import { bareKlvFile } from './inputs';

const PACKETS = 250_000;
const BUNDLE_FOLDER = 'node_modules/.cache/groundtrack-bench';

async function bundledWork(): Promise<typeof Work> {
  await build({
    configFile: 'vite.cli.config.ts',
    logLevel: 'error',
    build: {
      ssr: 'bench/bare-klv-work.ts',
      outDir: BUNDLE_FOLDER,
      rolldownOptions: { output: { entryFileNames: 'work.mjs' } },
    },
  });
  return import(pathToFileURL(`${BUNDLE_FOLDER}/work.mjs`).href);
}

export const run: Benchmark = async () => {
  const bytes = new Uint8Array(readFileSync(await bareKlvFile(PACKETS)));
  const { index, sumChecksums } = await bundledWork();
  const rateOf = (work: (bytes: Uint8Array) => unknown) => async () =>
    (PACKETS * 1000) / (await millisecondsOf(() => work(bytes)));
  const [value, baseline] = await medians(5, rateOf(index), rateOf(sumChecksums));
  return [
    {
      work: 'Bare KLV of 40 items into the index, with geometry',
      value,
      unit: 'packets/s',
      baseline: { name: 'checksums only', value: baseline },
      target: { of: 'value', atLeast: 250_000 },
    },
  ];
};
