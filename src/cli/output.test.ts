import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';

const ENDLESS_WRITER = `
  import { writeOutput } from ${JSON.stringify(new URL('output.ts', import.meta.url).href)};
  let megabytes = 0;
  await writeOutput((function* () { for (; megabytes < 200; megabytes++) yield 'x'.repeat(2 ** 20); })());
  console.error(megabytes);`;

test('output is made no faster than its reader takes it, and stops when the reader leaves', async () => {
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', ENDLESS_WRITER]);
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  const [made, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(status).toBe(0);
  expect(Number(made)).toBeLessThan(5);
});
