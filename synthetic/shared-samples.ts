import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = new URL('../../shared/', import.meta.url);

/** Other people's files live beside the checkout, never in it. Tests that read them skip without them. */
export const hasShared = existsSync(new URL('samples', ROOT));

export function sharedPath(path: string): string {
  return fileURLToPath(new URL(path, ROOT));
}

export function readShared(path: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(readFileSync(sharedPath(path)));
}
