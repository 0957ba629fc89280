import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The browser that the tests use. */
export async function findChromium(packageDirectory: string): Promise<string | undefined> {
  const helper = pathToFileURL(join(packageDirectory, 'testing/browser.js')).href;
  const { findBrowser } = (await import(helper)) as { findBrowser(): string | undefined };
  return findBrowser();
}
