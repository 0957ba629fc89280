import { expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { captureStatements, db } from '#framework/db';
import { productTag } from '#modules/Catalog/Api/cacheTags';
import { createCategory, createProduct } from '#modules/Catalog/Test/fixtures';
import { Customers } from '#modules/Customer/Api/Customers';
import { createCustomer, signedInCustomer } from '#modules/Customer/Test/fixtures';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { changeReviews } from '../Model/moderation';
import { ratings } from '../Model/ratings';

const shop = useShop();
const REVIEW = { rating: 5, nickname: 'Ann', title: 'Good', detail: 'It holds tea.' };

const page = (path: string | null) => shop.visitor().html(`/${path}`);
const formPath = (productId: number) => `/review/product/write/id/${productId}`;
const write = (visitor: Visitor, productId: number, fields: object = {}) =>
  visitor.post(formPath(productId), { ...REVIEW, ...fields }, { 'x-cerise-client': `visitor-${productId}` });
const reviewsOf = (productId: number) =>
  shop.run(() => db().review.findMany({ where: { productId }, orderBy: { id: 'asc' } }));
const approveAll = async (productId: number) => {
  const ids = (await reviewsOf(productId)).map(({ id }) => id);
  await shop.run(() => changeReviews(ids, { status: 'approved' }));
};

test('a review counts once it is approved: on the page, the card and for search engines', async () => {
  const { id: categoryId } = await createCategory(shop, 'Mugs');
  const mug = await createProduct(shop, { categories: [{ categoryId }] });
  shop.purged.length = 0;
  await write(shop.visitor(), mug.id, { detail: '<b>Bold</b> {{config path="x"}}', status: 'approved' });
  for (const rating of [4, 4, 1]) await write(shop.visitor(), mug.id, { rating });
  expect(shop.purged).toEqual([]);
  expect(await page(mug.urlPath)).toContain('Nobody has reviewed this product yet.');

  const ids = (await reviewsOf(mug.id)).map(({ id }) => id);
  const approval = { namespace: 'review_listing', selected: ids.slice(0, 3) };
  const approve = (admin: Visitor) =>
    admin.post('/admin/review/product/massUpdateStatus/status/approved', approval);
  expect((await approve(await signedInAdmin(shop, ['Cerise_Catalog::products']))).status).toBe(403);
  const admin = await signedInAdmin(shop, ['Cerise_Review::reviews_all']);
  shop.purged.length = 0;
  await approve(admin);
  expect(shop.purged.sort()).toEqual([productTag(mug.id), 'review_ratings']);

  const html = await page(mug.urlPath);
  expect(html).toContain('&lt;b&gt;Bold&lt;/b&gt; {{config path=&quot;x&quot;}}');
  expect(html).toContain('"aggregateRating":{"@type":"AggregateRating","ratingValue":4.3,"reviewCount":3}');
  expect(await page('mugs.html')).toContain('Rated 4.3 out of 5. Reviews: 3');

  const edit = { ...REVIEW, rating: 1, status: 'approved', reply: 'Thank you.' };
  await admin.post(`/admin/review/product/save/id/${ids[0]}`, edit);
  await admin.post(`/admin/review/product/save/id/${ids[1]}`, { ...edit, status: 'rejected' });
  await admin.post(`/admin/review/product/delete/id/${ids[2]}`);
  expect(await page(mug.urlPath)).toMatch(/Rated 5 out of 5\. Reviews: 1.*Thank you\./s);
});

test('ratings cost a page no statement', async () => {
  const read = () => shop.run(() => captureStatements(ratings), { store: 'default' });
  await read();
  expect(await read()).toEqual([]);
});

test('a refused review keeps what was typed, and a flood is stopped', async () => {
  const { id } = await createProduct(shop);
  const visitor = shop.visitor();
  const refusals = [
    [{ rating: 6 }, 'Choose from one to five stars.'],
    [{ nickname: ' ' }, 'Enter the name to show'],
    [{ title: 'x'.repeat(121) }, 'Use at most 120 characters.'],
  ] as const;
  for (const [fields, message] of refusals) {
    await write(visitor, id, fields);
    const form = await visitor.html(formPath(id));
    expect(form).toContain(message);
    expect(form).toContain(`>${REVIEW.detail}</textarea>`);
  }
  for (let count = 0; count < 11; count++) await write(visitor, id);
  expect(await visitor.html(formPath(id))).toContain('Too many requests');
  expect(await reviewsOf(id)).toHaveLength(10);
  expect((await write(visitor, 999_999)).status).toBe(404);
});

test('many reviews get pages of their own', async () => {
  const { id, urlPath } = await createProduct(shop);
  const data = Array.from({ length: 21 }, (_, index) => ({
    ...REVIEW,
    title: `Number ${index}.`,
    productId: id,
    websiteId: 1,
  }));
  await shop.run(() => db().review.createMany({ data }));
  await approveAll(id);
  const titles = async (path: string | null) => (await page(path)).match(/Number \d+\./g);
  expect(await titles(urlPath)).toEqual(['Number 20.', 'Number 19.', 'Number 18.']);
  expect(await titles(`review/product/list/id/${id}`)).toHaveLength(20);
  expect(await titles(`review/product/list/id/${id}?p=99`)).toEqual(['Number 0.']);
});

test('a customer reviews a product once, as its buyer, and the review goes with their account', async () => {
  const [product, buyer] = [await createProduct(shop), await createCustomer(shop)];
  const order = await createOrder(shop, [{ productId: product.id }], { customerId: buyer.id });
  await shop.service(Invoicing).create(order.id);
  const [asBuyer, asOther] = [
    await signedInCustomer(shop, buyer),
    await signedInCustomer(shop, await createCustomer(shop)),
  ];
  await Promise.all([write(asBuyer, product.id), write(asBuyer, product.id)]);
  await write(asOther, product.id);
  const [buyers, others, ...rest] = await reviewsOf(product.id);
  expect([buyers?.isFromBuyer, others?.isFromBuyer, rest]).toEqual([true, false, []]);
  expect(await asBuyer.html('/review/customer')).toContain('Waiting for approval');

  await approveAll(product.id);
  for (const review of [buyers, others]) await asOther.post(`/review/customer/delete/id/${review?.id}`);
  expect(await page(product.urlPath)).toMatch(/Reviews: 1.*Bought here/s);
  await shop.service(Customers).delete(buyer.id);
  expect(await page(product.urlPath)).toContain('Nobody has reviewed this product yet.');
});

test('the settings keep guests out, and hide reviews altogether', async () => {
  const { id } = await createProduct(shop);
  await shop.run(() => saveConfig('catalog/review/allow_guest', '0'));
  expect((await write(shop.visitor(), id)).headers.get('location')).toContain('customer/account/login');
  await shop.run(() => saveConfig('catalog/review/active', '0'));
  expect((await write(shop.visitor(), id)).status).toBe(404);
  expect(await reviewsOf(id)).toEqual([]);
  expect(await page('mugs.html')).not.toContain('out of 5');
});
