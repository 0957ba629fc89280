import { beforeAll, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { PaymentMethods } from '#modules/Payment/Api/PaymentMethods';
import { createCart, READY_TO_ORDER, totalsOf } from '#modules/Quote/Test/fixtures';
import { Orders } from '#modules/Sales/Api/Orders';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { useShop } from '#testing/shop';

const shop = useShop();
const set = (path: string, value: string) => shop.run(() => saveConfig(`payment/${path}`, value));

async function offeredFor(typeId: string, price: string) {
  const product = await createProduct(shop, { typeId, attributes: { price } });
  const cart = await createCart(shop, [{ productId: product.id }], READY_TO_ORDER);
  const offers = await shop.service(PaymentMethods).availableFor(cart, await totalsOf(shop, cart));
  return offers.map(({ code }) => code);
}

beforeAll(async () => {
  for (const code of ['banktransfer', 'cashondelivery', 'purchaseorder']) await set(`${code}/active`, '1');
});

test('cash on delivery needs a delivery, and nothing to pay needs no method', async () => {
  expect(await offeredFor('simple', '0')).toEqual([
    'checkmo',
    'banktransfer',
    'cashondelivery',
    'purchaseorder',
  ]);
  expect(await offeredFor('virtual', '10')).toEqual(['checkmo', 'banktransfer', 'purchaseorder']);
  expect(await offeredFor('virtual', '0')).toEqual(['free']);
});

test('an order keeps the bank details that it was placed with', async () => {
  await set('banktransfer/instructions', 'IBAN 1');
  const { id } = await createOrder(shop, undefined, { payment: { method: 'banktransfer' } });
  await set('banktransfer/instructions', 'IBAN 2');
  expect((await shop.service(Orders).get(id)).paymentInstructions).toBe('IBAN 1');
});

test('a purchase order needs its number, and the order shows it', async () => {
  const order = (poNumber: string) =>
    createOrder(shop, undefined, { payment: { method: 'purchaseorder', poNumber } });
  await expect(order(' ')).rejects.toThrow('Enter the purchase order number.');
  expect(await order('PO-7')).toMatchObject({
    paymentData: { po_number: 'PO-7' },
    paymentInstructions: 'Purchase order number: PO-7',
  });
});

test('an order that costs nothing is invoiced at once, and no other order can claim to', async () => {
  const payment = { method: 'free' };
  const gift = await createProduct(shop, { typeId: 'virtual', attributes: { price: '0' } });
  const { id } = await createOrder(shop, [{ productId: gift.id }], { payment });
  expect(await shop.service(Orders).get(id)).toMatchObject({
    state: 'complete',
    items: [{ qtyInvoiced: '1' }],
  });
  await expect(createOrder(shop, undefined, { payment })).rejects.toThrow('not available');
});
