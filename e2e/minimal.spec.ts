import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageDirectory } from '#testing/database';
import { installedModules, withRequirements } from '#testing/modules';
import { expect, test } from '#testing/playwright';
import { createProject, startShop, writeFiles, type RunningShop } from '#testing/server';
import { checkOut } from './support/checkout';

/** A checkout, a way to ship and a way to pay. Every core module that these do not require is optional. */
const ESSENTIAL = ['Cerise_Checkout', 'Cerise_OfflineShipping', 'Cerise_OfflinePayments'];

let project: string;
let shop: RunningShop;

test.beforeAll(async () => {
  const core = installedModules().filter((module) => module.isCore);
  const needed = withRequirements(ESSENTIAL, core);
  expect([...needed]).not.toContain('Cerise_SalesRule');
  const modules = Object.fromEntries(core.map(({ name }) => [name, needed.has(name)]));

  project = createProject(join(packageDirectory, 'e2e/fixtures/minimal'));
  writeFiles(project, { 'cerise.json': JSON.stringify({ modules }) });
  shop = await startShop({ projectDirectory: project });
});

test.afterAll(async () => {
  await shop?.stop();
  rmSync(project, { recursive: true });
});

test('with every optional module off, a shopper finds a product and orders it', async ({ page }) => {
  const links = new Set<string>();
  const noteLinks = async () => {
    const addresses = await page
      .locator('a[href^="/"]')
      .evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).href));
    for (const address of addresses) links.add(address);
  };

  await page.goto(shop.url);
  await page.getByRole('link', { name: 'Teas' }).first().click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Teas');
  await noteLinks();
  await page.getByRole('link', { name: 'Sencha' }).first().click();
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.locator('.showcart .counter')).toHaveText('1');
  await noteLinks();
  await page.goto(`${shop.url}/checkout/cart`);
  await noteLinks();
  const number = await checkOut(page);
  await noteLinks();

  expect(await shop.sql('SELECT increment_id, grand_total FROM sales_order')).toEqual([
    { increment_id: number, grand_total: '17.0000' },
  ]);
  // No page may point into a module that is off.
  for (const link of links) expect((await page.request.get(link)).status(), link).toBe(200);
  const log = join(shop.dataDirectory, 'log/cerise.log');
  expect(existsSync(log) ? readFileSync(log, 'utf8') : '').not.toContain('"level":50');
});
