import { expect, test } from 'vitest';
import { STATUS } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { namesIn } from '#modules/Catalog/Test/listPage';
import { createConfigurable } from '#modules/ConfigurableProduct/Test/fixtures';
import { createCustomer, signedInCustomer } from '#modules/Customer/Test/fixtures';
import { Stock } from '#modules/Inventory/Api/Stock';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';

const shop = useShop();
const named = (name: string, attributes: object = {}) =>
  createProduct(shop, { attributes: { name, ...attributes } });
const disable = (sku: string) =>
  shop.service(Products).save({ sku, attributes: { status: STATUS.disabled } });
const newCustomer = async (visitor?: Visitor) => signedInCustomer(shop, await createCustomer(shop), visitor);
const wishIds = (html: string) => [...html.matchAll(/name="item" value="(\d+)"/g)].map(([, id]) => id);

test("a guest's wish waits for the sign-in, keeps its variant and its price, and moves to the cart", async () => {
  const variants = [
    { color: 'Red', size: 'S' },
    { color: 'Blue', size: 'M', price: '17' },
  ];
  const { product, superAttribute } = await createConfigurable(shop, { variants });
  const wish = { product: product.id, qty: 2, super_attribute: superAttribute(1) };
  const visitor = shop.visitor();
  expect((await visitor.post('/wishlist/index/add', wish)).headers.get('location')).toContain(
    'account/login',
  );
  await newCustomer(visitor);
  expect(await visitor.html('/wishlist')).toMatch(/Color: Blue.*Quantity: 2.*\$17\.00.*Move to cart/s);
  await visitor.post('/wishlist/index/add', wish);
  const [item, ...others] = wishIds(await visitor.html('/wishlist'));
  expect(others).toEqual([]);

  const stranger = await newCustomer();
  for (const action of ['cart', 'remove']) await stranger.post(`/wishlist/index/${action}`, { item });
  expect(await stranger.html('/checkout/cart')).not.toContain(product.name);
  await visitor.post('/wishlist/index/cart', { item });
  expect(await visitor.html('/wishlist')).toContain('Your wish list is empty');
  expect(await visitor.html('/checkout/cart')).toContain('$34.00');
});

test('a wish that is moved several times at once reaches the cart once', async () => {
  const [bell, cup] = [await named('Bell'), await named('Teacup', { price: '7' })];
  const visitor = await newCustomer();
  await visitor.post('/checkout/cart/add', { product: bell.id });
  await visitor.post('/wishlist/index/add', { product: cup.id, qty: 3 });
  const [item] = wishIds(await visitor.html('/wishlist'));
  await Promise.all([1, 2, 3, 4].map(() => visitor.post('/wishlist/index/cart', { item })));
  const [, qty] = /Quantity of Teacup"[^>]*value="(\d+)"/.exec(await visitor.html('/checkout/cart')) ?? [];
  expect(qty).toBe('3');
});

test('a wish stays on the list while it is unfinished, sold out or withdrawn', async () => {
  const { product: tee, superAttribute } = await createConfigurable(shop);
  const [mug, vase] = [await named('Mug'), await named('Vase')];
  const visitor = await newCustomer();
  const halfChosen = Object.fromEntries(Object.entries(superAttribute(0)).slice(0, 1));
  await visitor.post('/wishlist/index/add', {
    product: tee.id,
    super_attribute: { ...halfChosen, 999: 'x' },
  });
  for (const { id } of [mug, vase]) await visitor.post('/wishlist/index/add', { product: id, qty: '-1e99' });
  await shop.service(Stock).reserve([{ productId: mug.id, qty: 100, name: 'Mug' }], { reason: 'test' });
  await disable(vase.sku);

  const html = await visitor.html('/wishlist');
  expect(html).toMatch(/Vase.*not available.*Mug.*(out of stock|not available).*Color: Red.*Choose options/s);
  expect(html).not.toContain('Move to cart');
  for (const item of wishIds(html)) await visitor.post('/wishlist/index/cart', { item });
  expect(wishIds(await visitor.html('/wishlist'))).toHaveLength(3);
  expect((await visitor.post('/wishlist/index/add', { product: vase.id })).status).toBe(404);

  await shop.service(Products).delete([mug.id]);
  await visitor.post('/wishlist/index/remove', { item: wishIds(html)[0] });
  expect(wishIds(await visitor.html('/wishlist'))).toEqual(wishIds(html).slice(2));
});

test('a comparison shows the comparable attributes of the last four products, to its visitor only', async () => {
  const { product: tee } = await createConfigurable(shop, { attributes: { name: 'Tee' } });
  const bowl = await named('Bowl', {
    description: '<p>Deep<script>1</script></p>',
    meta_title: 'Not compared',
  });
  const products = [await named('Cup'), await named('Jug'), await named('Pot'), tee, bowl, bowl];
  const visitor = shop.visitor();
  for (const { id } of products) await visitor.post('/compare/index/add', { product: id });

  const html = await visitor.html('/compare');
  expect(namesIn(html)).toEqual(['Jug', 'Pot', 'Tee', 'Bowl']);
  expect(html).toContain('Cup has made room');
  expect(html).toMatch(/Color<.*<td>–<\/td><td>–<\/td><td>Red, Blue<\/td>.*Description<.*<p>Deep<\/p>/s);
  expect(html).not.toContain('Not compared');
  expect(await shop.visitor().html('/compare')).toContain('Nothing to compare yet');

  await visitor.post('/compare/index/remove', { product: tee.id });
  await disable(bowl.sku);
  expect(namesIn(await visitor.html('/compare'))).toEqual(['Jug', 'Pot']);
});

test('recently viewed products come in the order asked for, without those that are gone', async () => {
  const [first, second, gone] = [await named('First'), await named('Second'), await named('Gone')];
  await disable(gone.sku);
  const ids = [second.id, 'x', gone.id, 1e12, first.id].join();
  expect(namesIn(await shop.visitor().html(`/recently/viewed?ids=${ids}`))).toEqual(['Second', 'First']);
  expect(await shop.visitor().html('/recently/viewed')).toBe('');
});
