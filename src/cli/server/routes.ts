import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../formats/problem';
import { sendFile } from './send-file';
import type { Route } from './server';

const BINARY = 'application/octet-stream';
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.geojson': 'application/geo+json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Found from the package's root, since this module may run from its source or from any chunk of the build. */
function builtSite(): string {
  let root = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);
  return join(root, 'dist', 'site');
}

/** The app, under the path `base`. Only files that are in its folder now are ever served. */
export function appRoute(folder = builtSite(), base = '/'): Route {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new InputError(`The app is not built: ${folder} has no index.html. Run "npm run build".`);
  }
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'));
  const nameOfPath = new Map(names.map((name) => [base + name, name])).set(base, 'index.html');
  return (path) => {
    const name = nameOfPath.get(path);
    if (name === undefined) return undefined;
    const namedByContent = name.startsWith('assets/');
    return sendFile(join(folder, name), {
      'Content-Type': CONTENT_TYPES[extname(name)] ?? BINARY,
      'Cache-Control': namedByContent ? 'max-age=31536000, immutable' : 'no-cache',
    });
  };
}

/** Gives out one file, always as plain bytes. `url` is its path on the server; `key` keeps namesakes apart. */
export function fileRoute(file: string, key: string | number): { url: string; route: Route } {
  const folder = `/files/${key}/`;
  const name = basename(file);
  const respond = sendFile(file, { 'Content-Type': BINARY, 'Cache-Control': 'no-store' });
  return {
    url: folder + encodeURIComponent(name),
    route: (path) => (path === folder + name ? respond : undefined),
  };
}
