import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';

const FOLDER = new URL('../node_modules/.cache/groundtrack/', import.meta.url);

/** Keeps the result on disk under a hash of `inputs`. Test processes share it, so it appears whole or not at all. */
export async function cached(
  inputs: readonly (string | Uint8Array)[],
  make: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(input).update('\0');
  const file = new URL(hash.digest('hex'), FOLDER);
  if (existsSync(file)) return new Uint8Array(await readFile(file));

  const bytes = await make();
  const draft = new URL(`${randomUUID()}.draft`, FOLDER);
  await mkdir(FOLDER, { recursive: true });
  await writeFile(draft, bytes);
  await rename(draft, file);
  return bytes;
}
