import { createWriteStream, type BigIntStats, fstatSync, statSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { chunksOf, type Content } from '../export/chunks';
import { InputError } from '../formats/problem';
import { errorCode, reasonOf } from './system-error';

const isStandardOutput = (path: string | undefined): path is undefined | '-' =>
  path === undefined || path === '-';

function statsOf(path: string | undefined): BigIntStats | undefined {
  try {
    return isStandardOutput(path)
      ? fstatSync(process.stdout.fd, { bigint: true })
      : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Compares files, not names, so that a link or `>> FILE` does not get past it. */
export function refuseToOverwrite(path: string | undefined, inputs: string[]): void {
  const output = statsOf(path);
  const isOutput = (input: string) => {
    const stats = statsOf(input);
    return output?.isFile() && stats?.dev === output.dev && stats.ino === output.ino;
  };
  const clash = inputs.find(isOutput);
  if (clash)
    throw new InputError(`The output would overwrite ${clash}, which is being read. Choose another path.`);
}

/** Writes no faster than the reader takes it. A reader that leaves early, as `head` does, is no failure. */
export async function writeOutput(content: Content, path?: string): Promise<void> {
  try {
    if (isStandardOutput(path)) await pipeline(chunksOf(content), process.stdout, { end: false });
    else await pipeline(chunksOf(content), createWriteStream(path));
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EPIPE') return;
    if (code === undefined) throw error;
    throw new InputError(`Cannot write ${isStandardOutput(path) ? 'the output' : path}: ${reasonOf(error)}.`);
  }
}
