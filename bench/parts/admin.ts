import { chromium, type Page } from '@playwright/test';
import { BenchShop } from '../BenchShop';
import { findChromium } from '../findChromium';
import { median } from '../load';
import { figure, printRow, startTable } from '../report';

const LOADS = 9;
/** Each screen's address, and what is on it once it can be used. */
const SCREENS = {
  'Product grid': ['/admin/catalog/product/index', 'tbody tr input[type=checkbox]'],
  'Product form': ['/admin/catalog/product/edit/id/1', 'input[name$="[sku]"]'],
} as const;

/** Runs in the page. Notes the time of the first frame that is painted with the selector on it. */
function watchFor(selector: string): void {
  const look = (): void => {
    const done = (): void => void (document.documentElement.dataset['usableAt'] = String(performance.now()));
    requestAnimationFrame(document.querySelector(selector) ? done : look);
  };
  look();
}

async function measureScreen(page: Page, url: string, selector: string): Promise<string[]> {
  await page.addInitScript(watchFor, selector);
  let dataRequests = 0;
  page.on('request', (request) => {
    if (['fetch', 'xhr'].includes(request.resourceType()) && request.url().includes('/admin/')) {
      dataRequests++;
    }
  });
  const times: number[] = [];
  for (let load = 0; load < LOADS; load++) {
    dataRequests = 0;
    await page.goto(url);
    times.push(Number(await page.locator('html[data-usable-at]').getAttribute('data-usable-at')));
    await page.waitForLoadState('networkidle');
  }
  return [figure(median(times.slice(2))), String(dataRequests)];
}

export function measureAdmin(packageDirectory: string): Promise<void> {
  return BenchShop.use(packageDirectory, async (shop) => {
    await shop.command('perf:generate');
    const browser = await chromium.launch({ executablePath: await findChromium(packageDirectory) });
    const context = await browser.newContext({
      baseURL: shop.client.origin,
      viewport: { width: 1440, height: 900 },
    });
    const login = await context.newPage();
    await login.goto('/admin');
    await login.getByLabel('Username').fill(shop.admin.user);
    await login.getByLabel('Password').fill(shop.admin.password);
    await login.getByRole('button', { name: 'Sign in' }).click();
    await login.getByRole('button', { name: /^Account of/ }).waitFor();

    startTable('Warm', 'Usable after, ms', 'Data requests');
    for (const [label, [path, selector]] of Object.entries(SCREENS)) {
      printRow(label, ...(await measureScreen(await context.newPage(), path, selector)));
    }
    await browser.close();
  });
}
