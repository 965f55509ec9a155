// Installs what a fresh clone lacks: the npm packages and, with --browser, a Chromium for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findBrowser } from './browser.js';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function packagesAreCurrent() {
  const installed = 'node_modules/.package-lock.json';
  return existsSync(installed) && statSync(installed).mtimeMs >= statSync('package-lock.json').mtimeMs;
}

function installBrowser() {
  const mayUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  if (mayUseApt && succeeds('apt-get update && apt-get install -y chromium') && findBrowser()) return true;
  return succeeds('npx playwright install chromium');
}

if (!packagesAreCurrent() && !succeeds('npm ci --include=dev --ignore-scripts')) {
  fail('The npm packages could not be installed; the cause is printed above.');
}
if (process.argv.includes('--browser') && !findBrowser() && !installBrowser()) {
  fail('No Chromium or Chrome was found or could be installed. Install one, or set CHROME_PATH.');
}
