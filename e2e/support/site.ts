import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { appRoute, fileRoute } from '../../src/cli/server/routes';
import { startServer, type Route } from '../../src/cli/server/server';

/** Every test runs below the root, so that an absolute path in the app is noticed. */
const BASE = '/tools/groundtrack/';
const BUILT_SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));

export type Site = Awaited<ReturnType<typeof startSite>>;

/** The built app on the command line's own server, and so under its Content-Security-Policy. */
export async function startSite() {
  const folder = mkdtempSync(join(tmpdir(), 'groundtrack-'));
  const routes = [appRoute(BUILT_SITE, BASE)];
  const server = await startServer(routes, 0);

  return {
    url: new URL(BASE, server.url).href,

    /** Serves bytes with Range support. Appending to `path` makes the file grow. */
    host(name: string, bytes: Uint8Array | string) {
      const path = join(mkdtempSync(join(folder, 'file-')), name);
      writeFileSync(path, bytes);
      const { url, route } = fileRoute(path, routes.length);
      routes.push(route);
      return { url: new URL(url, server.url).href, path };
    },

    /** Adds answers of the test's own, such as failures or a playlist. */
    addRoute(route: Route) {
      routes.push(route);
    },

    async close() {
      await server.close();
      rmSync(folder, { recursive: true });
    },
  };
}
