import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from '#testing/playwright';
import { createProject, startShop, type RunningShop } from '#testing/server';
import { componentTests } from './browser/components';
import { customerDataTests } from './browser/customerData';
import { knockoutTests } from './browser/knockout';
import { loaderTests } from './browser/loader';
import { widgetTests } from './browser/widgets';

let projectDirectory: string;
let shop: RunningShop;

// One worker runs them all, so that they share one shop.
test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  projectDirectory = createProject(join(import.meta.dirname, 'fixtures/browser'));
  shop = await startShop({ projectDirectory });
});

test.afterAll(async () => {
  await shop?.stop();
  rmSync(projectDirectory, { recursive: true });
});

test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => {
    const page = window as any;
    page.amd = (...ids: string[]) =>
      new Promise((resolve, reject) => page.require(ids, (...values: unknown[]) => resolve(values), reject));
    page.stage = (html: string) => {
      document.querySelector('#stage')?.insertAdjacentHTML('beforeend', html);
      document.dispatchEvent(new Event('contentUpdated'));
    };
  });
  await page.goto(`${shop.url}/play`);
});

loaderTests(() => shop);
componentTests();
knockoutTests();
customerDataTests();
widgetTests();
