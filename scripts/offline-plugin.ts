import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Plugin } from 'vite';

const WORKER_FILE = 'service-worker.js';
/** The 32 MB fallback decoder is kept only once it has been needed. */
const isKeptOnUse = (file: string) => file.includes('ffmpeg-core');

/** Writes the service worker, with the list of this build's files at its head. */
export function offlineCopy(): Plugin {
  return {
    name: 'offline-copy',
    apply: 'build',
    writeBundle({ dir = '' }) {
      const files = readdirSync(dir, { recursive: true, encoding: 'utf8' })
        .filter((file) => file !== WORKER_FILE && statSync(join(dir, file)).isFile())
        .map((file) => file.replaceAll(sep, '/'))
        .sort();
      const hash = createHash('sha256').update(files.join());
      for (const file of files.filter((name) => !name.startsWith('assets/')))
        hash.update(readFileSync(join(dir, file)));
      const build = {
        version: hash.digest('hex').slice(0, 12),
        atOnce: files.filter((file) => !isKeptOnUse(file)),
        onUse: files.filter(isKeptOnUse),
      };
      const code = readFileSync(new URL(WORKER_FILE, import.meta.url), 'utf8');
      writeFileSync(join(dir, WORKER_FILE), `const BUILD = ${JSON.stringify(build)};\n${code}`);
    },
  };
}
