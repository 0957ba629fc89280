import { expect, it } from 'vitest';
import { PRODUCT, type ProductInput } from 'cerise-commerce/modules/Catalog/Api/product';
import { createProduct } from 'cerise-commerce/modules/Catalog/Test/fixtures';
import { Attributes } from 'cerise-commerce/modules/Eav/Api/Attributes';
import { signedInAdmin } from 'cerise-commerce/testing/admin';
import { useShop } from 'cerise-commerce/testing/shop';
import { minutesLeft } from '../view/frontend/web/js/minutes-left';

const shop = useShop();

async function pageOf(input: Partial<ProductInput>) {
  const { urlPath } = await createProduct(shop, input);
  return shop.visitor().html(`/${urlPath}`);
}

it('shows the size guide only for a product with a size', async () => {
  const size = await shop.service(Attributes).save({
    entityType: PRODUCT,
    code: 'size',
    input: 'select',
    options: [{ label: 'M' }],
    group: 'Product Details',
  });
  expect(await pageOf({ attributes: { size: size.options[0].id } })).toMatch(/Size guide.*95 to 101 cm/s);
  expect(await pageOf({})).not.toContain('Size guide');
});

it('offers same-day delivery only for what is in stock and shipped', async () => {
  const countdown = 'Example_CatalogExtras/js/countdown&quot;:{&quot;cutoff&quot;:&quot;14:00';
  expect(await pageOf({})).toContain(countdown);
  expect(await pageOf({ stock: { qty: 0 } })).not.toContain(countdown);
  expect(await pageOf({ typeId: 'virtual' })).not.toContain(countdown);
});

it.each([
  ['2030-01-15T11:30:00Z', 90],
  ['2030-07-15T11:30:00Z', 30],
  ['2030-07-15T12:00:00Z', 0],
  ['2030-07-15T22:00:00Z', 840],
])('counts on the clock of a shop in Berlin: at %s, %i minutes are left', (now, minutes) => {
  expect(minutesLeft({ cutoff: '14:00', timeZone: 'Europe/Berlin' }, new Date(now))).toBe(minutes);
});

it('marks a product while it is new, and the grid says until when', async () => {
  const newUntil = (day: string) => ({ news_from_date: '2020-01-01', news_to_date: day });
  expect(await pageOf({ sku: 'fresh', attributes: newUntil('2999-01-31') })).toMatch(/example-new.*<h1/s);
  expect(await pageOf({ attributes: newUntil('2020-01-31') })).not.toContain('example-new');

  const range = 'filters[news_to_date][from]=2999-01-31&filters[news_to_date][to]=2999-01-31';
  const admin = await signedInAdmin(shop);
  const { body } = await admin.json('GET', `/admin/mui/index/render?namespace=product_listing&${range}`);
  expect(body.items).toMatchObject([{ sku: 'fresh', news_to_date: '2999-01-31' }]);
});
