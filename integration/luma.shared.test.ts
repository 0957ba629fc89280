import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { db } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { namesIn } from '#modules/Catalog/Test/listPage';
import { facetCounts } from '#modules/LayeredNavigation/Test/page';
import { useShop } from '#testing/shop';

const shop = useShop();
const folder = join(process.env.CERISE_SHARED_DIR ?? '', 'luma');
let result: Awaited<ReturnType<typeof shop.command>>;

beforeAll(async () => {
  result = await shop.command('import', ['products', join(folder, 'products.csv')], {
    images: join(folder, 'images'),
  });
});

const page = (path: string) => shop.visitor().html(path);
const productCount = (html: string) => html.match(/class="product-item-link/g)?.length;

test("Magento's sample catalog imports whole into an empty shop", async () => {
  expect(result).toMatchObject({ exitCode: 0, output: expect.stringContaining('1994 created') });
  const withPictures = await shop.run(() => db().catalogProductGallery.groupBy({ by: ['productId'] }));
  expect(withPictures).toHaveLength(1994);
  expect((await shop.service(Products).get('WJ01-S-Blue')).attributes.price).toBe('75');
});

test('its categories list their products', async () => {
  expect(productCount(await page('/men/tops/hoodies-sweatshirts.html'))).toBe(13);
  expect(productCount(await page('/women/tops/jackets.html'))).toBe(12);
});

test('a product page shows its price and its picture', async () => {
  const html = await page('/stellar-solar-jacket.html');
  expect(html).toContain('$75.00');
  const picture = await shop.visitor().fetch(/src="(\/media\/[^"]+)"/.exec(html)?.[1] ?? '');
  expect(picture.headers.get('content-type')).toBe('image/webp');
});

test('no entity shows as text', async () => {
  for (const path of ['/men/tops/tees.html', '/helios-evercool-tee.html']) {
    const html = await page(path);
    expect(html).toContain('Helios EverCool™ Tee');
    expect(html).not.toMatch(/&amp;[a-z\d]+;/);
  }
});

test('its filters count the products that have a variant in each colour', async () => {
  const hoodies = '/men/tops/hoodies-sweatshirts.html';
  expect(facetCounts(await page(hoodies), 'color')).toMatchObject({ Red: 7, Black: 6 });
  expect(productCount(await page(`${hoodies}?color=Red`))).toBe(7);
  expect(productCount(await page(`${hoodies}?color=black`))).toBe(6);
});

test('it can be searched as soon as the import returns', async () => {
  const first = async (text: string) => namesIn(await page(`/catalogsearch/result/?q=${text}`))[0];
  expect(await first('hodie')).toContain('Hoodie');
  expect(await first('WJ01-S')).toBe('Stellar Solar Jacket');
  expect(await first('helios+evercool')).toBe('Helios EverCool™ Tee');
});
