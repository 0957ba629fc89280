import { expect, it } from 'vitest';
import { Products } from 'cerise-commerce/modules/Catalog/Api/Products';
import { createProduct } from 'cerise-commerce/modules/Catalog/Test/fixtures';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();

async function answerFor(sku: string) {
  const { status, headers } = await shop.visitor().fetch(`/book/${encodeURIComponent(sku)}`);
  return [status, headers.get('location')];
}

it("redirects to the product's address, and follows it when it changes", async () => {
  const sku = '978 3/16';
  await createProduct(shop, { sku, attributes: { url_key: 'first-edition' } });
  expect(await answerFor(sku)).toEqual([302, '/first-edition.html']);

  await shop.service(Products).save({ sku, attributes: { url_key: 'second-edition' } });
  expect(await answerFor(sku)).toEqual([302, '/second-edition.html']);
});

it('gives the 404 page for a SKU that is unknown or disabled', async () => {
  await createProduct(shop, { sku: 'withdrawn', attributes: { status: 2 } });
  expect(await answerFor('withdrawn')).toEqual([404, null]);
  expect(await answerFor('unknown')).toEqual([404, null]);
});
