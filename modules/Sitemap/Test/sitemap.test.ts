import { beforeAll, expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { Categories } from '#modules/Catalog/Api/Categories';
import { createCategory, createProduct, createStoreView } from '#modules/Catalog/Test/fixtures';
import { useShop } from '#testing/shop';
import { ORIGIN } from '#testing/Visitor';
import { withModule } from '#testing/withModule';

const smallParts = `<config><type name="Cerise\\Sitemap\\Model\\Addresses"><arguments>
  <argument name="partSize" xsi:type="number">2</argument></arguments></type></config>`;
const shop = useShop({ registry: (built) => withModule(built, 'Acme_Demo', { 'etc/di.xml': smallParts }) });

const locations = async (path: string) =>
  [...(await shop.visitor().html(path)).matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) =>
    url?.replace(ORIGIN, ''),
  );
const alternates = async (path: string) =>
  [...(await shop.visitor().html(path)).matchAll(/hreflang="(.*?)" href="(.*?)"/g)].map(
    ([, language, url]) => `${language} ${url?.replace(ORIGIN, '')}`,
  );

beforeAll(async () => {
  const dutch = await createStoreView(shop, 'nl');
  await createStoreView(shop, 'without_address');
  await shop.run(async () => {
    await saveConfig('web/unsecure/base_url', `${ORIGIN}/nl/`, { scope: 'stores', scopeId: dutch.id });
    await saveConfig('general/locale/code', 'nl_NL', { scope: 'stores', scopeId: dutch.id });
  });
  await createCategory(shop, 'Tea');
  const closed = await shop.service(Categories).save({ attributes: { name: 'Closed', is_active: false } });
  await createCategory(shop, 'Below closed', closed.id);
  await createProduct(shop, {
    attributes: { name: 'Green' },
    storeViews: { [dutch.id]: { attributes: { url_key: 'groen' } } },
  });
  await createProduct(shop, { attributes: { name: 'Black' } });
  await createProduct(shop, { attributes: { name: 'Disabled', status: 2 } });
  await createProduct(shop, { attributes: { name: 'Variant', visibility: 1 } });
});

it('lists what a store view shows, and nothing else, in parts', async () => {
  const parts = await locations('/nl/sitemap.xml');
  const pages = await Promise.all(parts.map((part) => locations(part ?? '')));
  expect(parts.slice(0, 2)).toEqual(['/nl/sitemap-1.xml', '/nl/sitemap-2.xml']);
  expect(pages.flat().filter((page) => /\.html$|\/$/.test(page ?? ''))).toEqual([
    '/nl/',
    '/nl/tea.html',
    '/nl/groen.html',
    '/nl/black.html',
  ]);
  expect((await shop.visitor().fetch('/sitemap-99.xml')).status).toBe(404);
});

it('names each sitemap in robots.txt', async () => {
  const robots = await shop.visitor().html('/robots.txt');
  expect(robots).toContain('Disallow: /checkout/\n');
  expect(robots.match(/^Sitemap: .*/gm)).toEqual([
    `Sitemap: ${ORIGIN}/sitemap.xml`,
    `Sitemap: ${ORIGIN}/nl/sitemap.xml`,
  ]);
});

it('links a page to its address in each language', async () => {
  expect(await alternates('/green.html')).toEqual(['en-US /green.html', 'nl-NL /nl/groen.html']);
  expect(await alternates('/nl/')).toEqual(['en-US /', 'nl-NL /nl/']);
  expect(await alternates('/checkout/cart')).toEqual([]);
});
