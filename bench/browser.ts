import { execFileSync } from 'node:child_process';
import { type Browser, chromium, type Page } from '@playwright/test';
import { type Site, startSite } from '../e2e/support/site';
import { launchOptions } from '../scripts/browser.js';

/** A new browser is busy with itself for a while. */
const BROWSER_START_MS = 2000;

export interface BrowserRig {
  browser: Browser;
  page: Page;
  site: Site;
}

/** Runs `use` on the built app's empty screen, in a browser of its own. */
export async function withApp<T>(use: (rig: BrowserRig) => Promise<T>): Promise<T> {
  const site = await startSite();
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' });
    page.setDefaultTimeout(600_000);
    // tsx wraps named functions in this, also in those that are sent to the page.
    await page.addInitScript('window.__name = (value) => value');
    await page.goto(site.url);
    await page.waitForTimeout(BROWSER_START_MS);
    return await use({ browser, page, site });
  } finally {
    await browser.close();
    await site.close();
  }
}

/** Chooses files by path, so that the page reads them from the disk as it does a user's. */
export async function openPaths(page: Page, ...paths: string[]): Promise<void> {
  await page.locator('input[type=file]').first().setInputFiles(paths);
}

/** The resident memory of the processes that hold the page and its workers, after a garbage collection. */
export async function megabytesInUse({
  browser,
  page,
}: Pick<BrowserRig, 'browser' | 'page'>): Promise<number> {
  await page.requestGC();
  await page.waitForTimeout(1000);
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const lines = execFileSync('ps', ['-ww', '-o', 'rss=,args=', '-p', ids.join(',')], { encoding: 'utf8' });
  // Chromium draws its own toolbar in a renderer too.
  const ofPages = lines.split('\n').filter((line) => line.trim() && !line.includes('--top-chrome-webui'));
  return ofPages.reduce((sum, line) => sum + parseInt(line), 0) / 1024;
}
