import { spawnSync } from 'node:child_process';
import { withApp } from './browser';
import { type Benchmark, type Figure, medians, millisecondsOf } from './figures';
import { flightFile, GIGABYTE_FRAMES } from './inputs';
import { chooseOnBarePage, openAndIndex } from './probes';

const ROUNDS = 5;

function timeCommand(command: string, ...args: string[]): Promise<number> {
  return millisecondsOf(() => {
    const { error, status } = spawnSync(command, args, { stdio: 'ignore' });
    if (error || status === null || status > 1)
      throw new Error(`${command} ${args.join(' ')} failed.`, { cause: error });
  });
}

const timeCheck = (path: string) => timeCommand(process.execPath, 'dist/cli/groundtrack.js', 'check', path);

async function checkAgainstFfmpeg(path: string): Promise<Figure> {
  const figure = { work: '`groundtrack check`, 1 GB', unit: 'ms' };
  if (spawnSync('ffmpeg', ['-version']).error)
    return { ...figure, work: `${figure.work} (no FFmpeg to compare with)`, value: await timeCheck(path) };
  const copyKlv = () => timeCommand('ffmpeg', '-i', path, ...'-map 0:d -c copy -f data -'.split(' '));
  const [value, baseline] = await medians(ROUNDS, () => timeCheck(path), copyKlv);
  return {
    ...figure,
    value,
    baseline: { name: 'FFmpeg copying the KLV', value: baseline },
    target: { of: 'ratio', atMost: 2 },
  };
}

const BARE_READER = `onmessage = async ({ data: file }) => {
  const reader = file.stream().getReader({ mode: 'byob' });
  for (let part = { value: new Uint8Array(4 << 20) }; !part.done; ) part = await reader.read(new Uint8Array(part.value.buffer));
  postMessage(0);
}`;

function timeBareRead(path: string): Promise<number> {
  return withApp(async ({ page }) => {
    await chooseOnBarePage(page, path);
    return page.evaluate(async (code) => {
      const start = performance.now();
      const worker = new Worker(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
      worker.postMessage(document.querySelector('input')!.files![0]);
      await new Promise((resolve) => (worker.onmessage = resolve));
      return performance.now() - start;
    }, BARE_READER);
  });
}

async function pageAgainstBareRead(path: string): Promise<Figure> {
  const [value, baseline] = await medians(
    3,
    () => withApp(({ page }) => openAndIndex(page, path)),
    () => timeBareRead(path),
  );
  return {
    work: 'Index 1 GB in the page, from the drop',
    value,
    unit: 'ms',
    baseline: { name: 'bare BYOB read', value: baseline },
    target: { of: 'ratio', atMost: 1.5 },
  };
}

async function tenfold(large: string): Promise<Figure> {
  const small = await flightFile('720p', GIGABYTE_FRAMES / 10);
  const [value, baseline] = await medians(
    ROUNDS,
    () => timeCheck(large),
    () => timeCheck(small),
  );
  return {
    work: '`groundtrack check`, ten times the input',
    value,
    unit: 'ms',
    baseline: { name: '100 MB', value: baseline },
    target: { of: 'ratio', atMost: 12 },
  };
}

/** A path as the parameter replaces the 1 GB flight, to measure a recording of your own. */
export const run: Benchmark = async ([own]) => {
  const path = own ?? (await flightFile('720p', GIGABYTE_FRAMES));
  const figures = [await checkAgainstFfmpeg(path), await pageAgainstBareRead(path)];
  return own ? figures : [...figures, await tenfold(path)];
};
