import { expect, test } from 'vitest';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { createCart, READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import { Orders } from '#modules/Sales/Api/Orders';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';

const shop = useShop();

test("a shopper's order needs every box of its store view ticked, and a merchant's needs none", async () => {
  const admin = await signedInAdmin(shop, ['Cerise_CheckoutAgreements::checkoutagreement']);
  const terms = {
    checkboxText: 'I agree',
    content: '<p>Be kind<script>alert(1)</script></p>',
    isActive: true,
    needsTick: true,
  };
  const variants = {
    Sale: {},
    Notice: { needsTick: false },
    Draft: { isActive: false },
    Abroad: { storeIds: [99] },
  };
  for (const [name, values] of Object.entries(variants)) {
    await admin.fetch('/admin/checkout/agreement/save', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...terms, name, ...values }),
    });
  }
  const client = shop.visitor();
  const { body: shown } = await client.json('GET', '/rest/V1/carts/licence');
  expect(shown).toMatchObject([
    { name: 'Sale', mode: 1, content: '<p>Be kind</p>' },
    { name: 'Notice', mode: 0 },
  ]);

  const { maskedId } = await createCart(
    shop,
    [{ productId: (await createProduct(shop)).id }],
    READY_TO_ORDER,
  );
  const path = `/rest/V1/guest-carts/${maskedId}`;
  const pay = (ids: unknown) =>
    client.json('POST', `${path}/payment-information`, {
      paymentMethod: { method: 'checkmo', extension_attributes: { agreement_ids: ids } },
    });
  const refusal = { status: 400, body: { parameters: ['Sale'] } };
  expect(await client.json('PUT', `${path}/order`)).toMatchObject(refusal);
  expect(await pay([String(shown[1].agreement_id)])).toMatchObject(refusal);

  const order = await shop.service(Orders).get(Number((await pay([String(shown[0].agreement_id)])).body));
  expect(order.extensionAttributes['checkout_agreements']).toMatchObject([
    { name: 'Sale' },
    { name: 'Notice' },
  ]);
  expect((await createOrder(shop, undefined, { origin: 'admin' })).state).toBe('new');
});
