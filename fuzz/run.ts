// npm run fuzz [-- SECONDS [TARGET [FIRST_INPUT]]]   With 0 seconds it replays that one input.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HEAP_MEGABYTES = 512;
const HANG_MS = 60_000;
const CHILD = fileURLToPath(new URL('child.ts', import.meta.url));

const [seconds = '600', chosen, first = '1'] = process.argv.slice(2);

async function fuzz(name: string): Promise<boolean> {
  const flags = [...process.execArgv, `--max-old-space-size=${HEAP_MEGABYTES}`];
  const progressPath = join(tmpdir(), `groundtrack-fuzz-${process.pid}`);
  const progress = openSync(progressPath, 'w');
  const currentInput = () => parseInt(readFileSync(progressPath, 'utf8'));
  const child = spawn(process.execPath, [...flags, CHILD, name, seconds, first], {
    stdio: ['ignore', 'inherit', 'inherit', progress],
  });
  let input = NaN;
  const watchdog = setInterval(() => {
    if (input === currentInput()) child.kill('SIGKILL');
    input = currentInput();
  }, HANG_MS);
  const [status] = await once(child, 'close');
  clearInterval(watchdog);
  input = currentInput();
  closeSync(progress);
  rmSync(progressPath);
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
