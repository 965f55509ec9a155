import { test as base, expect } from '@playwright/test';
import { App, PLAIN_HTTP_HOST } from './app';
import { startSite, type Site } from './site';

const OWN_HOSTS = ['127.0.0.1', 'localhost', PLAIN_HTTP_HOST];

interface Fixtures {
  app: App;
  /** Uncaught errors, breaches of the Content-Security-Policy and requests to other hosts. Any fails the test. */
  faults: string[];
}

export const test = base.extend<Fixtures, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],

  faults: [
    async ({ context }, use) => {
      const faults: string[] = [];
      context.on('weberror', (failure) => faults.push(`Uncaught: ${failure.error().stack}`));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      await context.route(
        ({ protocol, hostname }) => protocol.startsWith('http') && !OWN_HOSTS.includes(hostname),
        (route) => {
          faults.push(`Asked another host: ${route.request().url()}`);
          return route.abort();
        },
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  app: ({ page, site }, use) => use(new App(page, site)),
});

export { expect };
