import { expect, test } from 'vitest';
import { query, sql } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { addByRest, linesFor, viewOf } from '#modules/Catalog/Test/buying';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { createCustomer, signedInCustomer } from '#modules/Customer/Test/fixtures';
import type { Cart } from '#modules/Quote/Api/Cart';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { restAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { DownloadFiles } from '../Api/DownloadFiles';
import { orderKey } from '../Model/access';
import { purchasesOfOrder } from '../Model/purchases';

const shop = useShop();
const store = (text: string, name: string) => shop.service(DownloadFiles).store(Buffer.from(text), name);

/** The links have the ids 1 and 2, and the sample 3. */
async function createBook() {
  const downloadable = {
    isSoldSeparately: true,
    links: [
      { title: 'PDF', price: '2', maxDownloads: 2, upload: await store('the book', 'bøk.pdf') },
      { title: 'Audio', price: '7', url: 'https://files.example/book.mp3' },
    ],
    samples: [{ title: 'Chapter 1', upload: await store('a chapter', 'one.html') }],
  };
  return createProduct(shop, { typeId: 'downloadable', extensionAttributes: { downloadable } });
}

async function orderBook(cart: Partial<Cart> = {}) {
  const book = await createBook();
  const order = await createOrder(shop, [{ productId: book.id, buyRequest: { links: [1] } }], cart);
  const key = await shop.run(() => orderKey(order.id));
  const purchases = () => shop.run(() => purchasesOfOrder(order.id));
  return {
    book,
    order,
    link: `/downloadable/download/link/id/${(await purchases())[0]?.id}/key/${key}`,
    statuses: async () => (await purchases()).map(({ status }) => status),
    pay: () => shop.service(Invoicing).create(order.id),
  };
}

test('the chosen links add to the price, and a sample is free', async () => {
  const book = await createBook();
  expect((await viewOf(shop, book.id)).price).toMatchObject({ min: { final: '12' }, max: { final: '19' } });
  expect(await linesFor(shop, book.id, { links: ['2'] })).toMatchObject([{ price: '17', isVirtual: true }]);
  await expect(linesFor(shop, book.id)).rejects.toThrow('Choose an option for Downloads');
  expect(
    await addByRest(shop, book.sku, { downloadable_option: { downloadable_links: [1, 2] } }),
  ).toMatchObject({ price: 19 });

  const sample = (id: number) =>
    shop.visitor().fetch(`/downloadable/download/sample/product/${book.id}/sample_id/${id}`);
  expect(await (await sample(3)).text()).toBe('a chapter');
  expect((await sample(1)).status).toBe(404);
  expect(await shop.visitor().html(`/${book.urlPath}`)).not.toContain('files.example');
  const { body } = await (await restAdmin(shop)).json('GET', `/rest/V1/products/${book.sku}`);
  expect(body.extension_attributes.downloadable_product_links[0]).toMatchObject({
    link_type: 'file',
    number_of_downloads: 2,
  });
});

test('a guest is mailed the link after paying, and loses it with a refund', async () => {
  const { order, link, statuses, pay } = await orderBook({ customerEmail: 'reader@example.com' });
  expect((await shop.visitor().fetch(link)).status).toBe(302);
  const invoice = await shop.service(Invoicing).create(order.id, { capture: 'not_capture' });
  expect(await statuses()).toEqual(['pending']);
  await shop.service(Invoicing).cancel(invoice.id);
  await pay();

  const mails = await shop.run(() =>
    query(sql`SELECT * FROM email_message WHERE subject = 'Your downloads are ready'`),
  );
  const [page = ''] = /\/downloadable\/order\/view[\w/-]+/.exec(JSON.stringify(mails)) ?? [];
  expect(await shop.visitor().html(page)).toContain(link);
  const response = await shop.visitor().fetch(link);
  expect(await response.text()).toBe('the book');
  expect(response.headers.get('content-disposition')).toContain('b%C3%B8k.pdf');
  expect(response.headers.get('cache-control')).toContain('no-store');
  expect((await shop.visitor().fetch(`${link}x`)).status).toBe(404);

  await shop.service(Refunds).create(order.id);
  expect(await statuses()).toEqual(['revoked']);
  expect((await shop.visitor().fetch(link)).status).toBe(302);
});

test('a canceled order gives nothing', async () => {
  const { order, statuses } = await orderBook();
  await shop.service(CancelOrder).execute(order.id);
  expect(await statuses()).toEqual(['revoked']);
});

test('six downloads at once get the two that were bought, even once the product is deleted', async () => {
  const { book, link, statuses, pay } = await orderBook();
  await pay();
  await shop.service(Products).delete([book.id]);
  await shop.visitor().fetch(link, { method: 'HEAD' });
  const responses = await Promise.all(Array.from({ length: 6 }, () => shop.visitor().fetch(link)));
  expect(responses.filter(({ status }) => status === 200)).toHaveLength(2);
  expect(await statuses()).toEqual(['used_up']);
});

test("a customer's downloads are in their account, and need their sign-in", async () => {
  const [buyer, other] = [await createCustomer(shop), await createCustomer(shop)];
  const { order, link, pay } = await orderBook({ customerId: buyer.id });
  await pay();
  const [asBuyer, asOther] = [await signedInCustomer(shop, buyer), await signedInCustomer(shop, other)];
  expect(await asBuyer.html('/downloadable/customer/products')).toContain(link);
  expect(await asBuyer.html(`/sales/order/view/order_id/${order.id}`)).toContain(link);
  expect(await asBuyer.html(link)).toBe('the book');
  expect(await asOther.html('/downloadable/customer/products')).toContain('No downloads yet');
  expect((await asOther.fetch(link)).status).toBe(404);
  expect((await shop.visitor().fetch(link)).headers.get('location')).toContain('customer/account/login');
});

test.each([
  [{}, 'either a file or a web address'],
  [{ url: 'ftp://files.example/a' }, 'is invalid'],
  [{ upload: { file: 'a'.repeat(64), name: 'a.pdf' } }, 'Upload it again'],
])('a link with the source %j is refused', async (source, message) => {
  const downloadable = { links: [{ title: 'PDF', ...source }] };
  await expect(
    createProduct(shop, { typeId: 'downloadable', extensionAttributes: { downloadable } }),
  ).rejects.toThrow(message);
});
