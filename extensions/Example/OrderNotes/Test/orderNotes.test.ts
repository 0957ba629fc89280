import { expect, it } from 'vitest';
import { createProduct } from 'cerise-commerce/modules/Catalog/Test/fixtures';
import { createCustomer, signedInCustomer } from 'cerise-commerce/modules/Customer/Test/fixtures';
import { createCart, READY_TO_ORDER } from 'cerise-commerce/modules/Quote/Test/fixtures';
import { PlaceOrder } from 'cerise-commerce/modules/Sales/Api/PlaceOrder';
import { restAdmin } from 'cerise-commerce/testing/admin';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();

it('carries the last accepted note to the order, and REST shows it but no undeclared attribute', async () => {
  const items = [{ productId: (await createProduct(shop)).id }];
  const cart = await createCart(shop, items, { ...READY_TO_ORDER, extensionAttributes: { undeclared: 1 } });
  const leave = (note: string) =>
    shop.visitor().json('POST', `/rest/V1/guest-carts/${cart.maskedId}/order-note`, { note });
  await leave(' Ring twice. ');
  expect((await leave('x'.repeat(501))).status).toBe(400);
  expect((await leave('\0')).status).toBe(400);

  const order = await shop.service(PlaceOrder).execute(cart.id);
  const admin = await restAdmin(shop);
  const { body } = await admin.json('GET', `/rest/V1/orders/${order.id}`);
  expect(body.extension_attributes.example_order_note).toBe('Ring twice.');
  expect(body.extension_attributes).not.toHaveProperty('undeclared');
});

it("keeps a customer's contact preferences, and hands them to the browser as a section", async () => {
  const visitor = await signedInCustomer(shop, await createCustomer(shop));
  const chosenAfter = async (channels: string[]) => {
    await visitor.json('POST', '/preferences/contact/save', { channels });
    const { body } = await visitor.json('GET', '/customer/section/load?sections=example-contact');
    return body['example-contact'].preferences.filter((one) => one.isChosen).map((one) => one.value);
  };
  expect(await chosenAfter(['email', 'phone'])).toEqual(['email', 'phone']);
  expect(await chosenAfter(['pigeon'])).toEqual(['email', 'phone']);
  expect(await chosenAfter([])).toEqual([]);
});

it('sends a guest to sign in', async () => {
  const response = await shop.visitor().fetch('/preferences/contact');
  expect(response.headers.get('location')).toContain('/customer/account/login');
});
