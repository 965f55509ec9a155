// npm run fuzz [-- SECONDS [TARGET [FIRST_INPUT]]]   With 0 seconds it replays that one input.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const HEAP_MEGABYTES = 512;
const HANG_MS = 60_000;
const CHILD = fileURLToPath(new URL('child.ts', import.meta.url));

const [seconds = '600', chosen, first = '1'] = process.argv.slice(2);

async function fuzz(name: string): Promise<boolean> {
  const flags = [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`];
  const child = spawn(process.execPath, [...flags, CHILD, name, seconds, first], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let input = NaN;
  let watchdog: NodeJS.Timeout | undefined;
  createInterface(child.stdout).on('line', (line) => {
    input = Number(line);
    watchdog = watchdog?.refresh() ?? setTimeout(() => child.kill('SIGKILL'), HANG_MS);
  });
  const [status] = await once(child, 'close');
  clearTimeout(watchdog);
  if (status === 0) console.log(`${name}: no fault in ${input - Number(first) + 1} inputs`);
  else
    console.log(
      `${name}: ${child.killed ? 'HANG' : 'FAULT'}. Replay with: npm run fuzz -- 0 ${name} ${input}`,
    );
  return status === 0;
}

const all = readdirSync(new URL('targets', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
for (const name of chosen ? [chosen] : all) {
  if (!(await fuzz(name))) process.exitCode = 1;
}
