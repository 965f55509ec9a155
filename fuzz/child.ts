// Feeds one target corrupt inputs, in a process of its own. Each input follows from its number alone.
import { writeSync } from 'node:fs';
import { InputError } from '../src/formats/problem';
import { seededRandom } from '../synthetic/random';
import { mutant } from './mutate';
import type { FuzzTarget } from './target';

/** Buffers lie outside the heap that Node's own flag bounds. */
const MOST_RESIDENT_BYTES = 1024 ** 3;

const PROGRESS_FILE = 3;

const [name, seconds, first] = process.argv.slice(2);
const { target }: { target: FuzzTarget } = await import(`./targets/${name}.ts`);
const seeds = await target.seeds();
const end = performance.now() + Number(seconds) * 1000;

for (let input = Number(first); input === Number(first) || performance.now() < end; input++) {
  // Written before the work, so that the parent knows which input hung or ran out of memory.
  writeSync(PROGRESS_FILE, String(input), 0);
  const random = seededRandom(input);
  try {
    await target.read(mutant(seeds, random), random);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (input % 16 === 0 && process.memoryUsage.rss() > MOST_RESIDENT_BYTES)
    throw new Error('Over the memory cap.');
}
