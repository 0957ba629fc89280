import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell comes first because it needs far less CPU than the whole browser.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Chrome or Chromium from CHROME_PATH or PATH. Undefined leaves the choice to Playwright. */
export function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...candidates, MAC_CHROME].find(existsSync);
}

function succeeds(command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

/** Installs a browser if there is none: Debian's when root, since it brings its libraries, else Playwright's. */
export async function ensureBrowser() {
  const { chromium } = await import('@playwright/test');
  if (findBrowser() || existsSync(chromium.executablePath())) return true;

  console.error('Installing Chromium…');
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  if (canUseApt && succeeds('apt-get update -qq && apt-get install -y -qq chromium') && findBrowser()) {
    return true;
  }
  if (succeeds('npx playwright install chromium')) return true;
  console.error('No browser could be installed. Install Chrome or Chromium, or set CHROME_PATH.');
  return false;
}
