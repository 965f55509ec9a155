import { InputError } from '../../formats/problem';
import type { Candidate } from './opener';

/** `kind` goes in the refusal, as in `an overlay`. */
export async function readWholeFile(candidate: Candidate, limit: number, kind: string): Promise<Uint8Array> {
  if (candidate.size > limit) {
    throw new InputError(
      `It is larger than the limit of ${limit / 2 ** 20} MB for ${kind}. Split it into smaller files.`,
    );
  }
  return new Uint8Array(await (await candidate.blob()).arrayBuffer());
}
