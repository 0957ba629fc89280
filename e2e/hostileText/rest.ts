import { expect } from '#testing/playwright';
import { hostile, hostileFields } from '../../integration/support/hostileText';
import { FULL_ADDRESS, GUEST_EMAIL, GUEST_LINES, OTHER_NAMES, PASSWORD, PERSON } from './fields';
import type { Visit } from './visit';

const ADDRESS = {
  ...hostileFields(...PERSON, ...OTHER_NAMES, 'company', 'city', 'postcode', 'telephone', 'fax', 'vat_id'),
  street: [hostile('street'), hostile('flat')],
  country_id: 'GB',
};

async function cartItems({ adminRest }: Visit) {
  const [part] = await adminRest('GET', 'bundle-products/kit/children');
  const book = await adminRest('GET', 'products/book');
  const [link] = book.extension_attributes.downloadable_product_links;
  const choices = {
    kit: { bundle_options: [{ option_id: part.option_id, option_selections: [part.id] }] },
    book: {
      downloadable_option: { downloadable_links: [link.id] },
      custom_options: [{ option_id: book.options[0].option_id, option_value: hostile('dedication') }],
    },
  };
  return Object.entries(choices).map(([sku, extension_attributes]) => ({
    cartItem: { sku, qty: 1, product_option: { extension_attributes } },
  }));
}

/** Places order 1. */
export async function orderAsGuest(visit: Visit) {
  const rest = visit.restClient();
  const cart = `guest-carts/${await rest('POST', 'guest-carts')}`;
  for (const item of await cartItems(visit)) await rest('POST', `${cart}/items`, item);

  const address = { ...ADDRESS, region: hostile('region') };
  const shipping = (changes = {}) => ({
    addressInformation: {
      shipping_address: address,
      shipping_carrier_code: 'flatrate',
      shipping_method_code: 'flatrate',
      ...changes,
    },
  });
  const payment = {
    email: GUEST_EMAIL,
    paymentMethod: {
      method: 'purchaseorder',
      ...hostileFields('po_number'),
      additional_data: hostileFields('extra'),
    },
    billingAddress: { ...ADDRESS, region_code: hostile('region') },
  };
  await rest('POST', `${cart}/shipping-information`, shipping());

  const text = hostile('refused');
  const refusals: [string, string, object | undefined, number, RegExp][] = [
    ['POST', 'items', { cartItem: { sku: text, qty: 1 } }, 404, /product/],
    ['PUT', `coupons/${encodeURIComponent(text)}`, undefined, 404, /coupon|code/],
    ['POST', 'shipping-information', shipping({ shipping_method_code: text }), 400, /method not found/],
    [
      'POST',
      'shipping-information',
      shipping({ shipping_address: { ...address, country_id: text } }),
      400,
      /orders for/,
    ],
    ['POST', 'payment-information', { ...payment, email: text }, 400, /valid email/],
    [
      'POST',
      'payment-information',
      { ...payment, paymentMethod: { method: text } },
      400,
      /Payment Method is not/,
    ],
  ];
  for (const [method, path, body, status, cause] of refusals) {
    const answer = await visit.shop.visitor().json(method, `/rest/V1/${cart}/${path}`, body);
    expect.soft([answer.status, answer.body.message], path).toEqual([status, expect.stringMatching(cause)]);
  }

  await rest('POST', `${cart}/payment-information`, payment);
  const lookUp = { oar_order_id: '1', oar_billing_lastname: hostile('lastname'), oar_email: GUEST_EMAIL };
  await visit.post('/sales/guest/view', lookUp);
  await visit.see('/sales/guest/view/order_id/1', [
    ...FULL_ADDRESS,
    ...GUEST_LINES,
    'po_number',
    'tax title',
  ]);
}

export async function registerByRest({ restClient }: Visit) {
  const customer = {
    ...hostileFields(...PERSON, ...OTHER_NAMES, 'taxvat'),
    email: 'rest@example.com',
    addresses: [{ ...ADDRESS, region: { region: hostile('region') } }],
  };
  const guest = restClient();
  const password = hostile(PASSWORD);
  for (const [field, cause] of Object.entries({ email: /valid email/, dob: /must be a date/ })) {
    const refused = { customer: { ...customer, ...hostileFields(field) }, password };
    expect.soft((await guest('POST', 'customers', refused, 400)).message).toMatch(cause);
  }
  await guest('POST', 'customers', { customer, password });
  const token = await guest('POST', 'integration/customer/token', { username: customer.email, password });
  expect(await restClient(token)('PUT', 'customers/me', { customer })).toMatchObject(customer);
}
