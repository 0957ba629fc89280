import type { Visitor } from '#testing/Visitor';

const address = {
  firstname: 'Jane',
  lastname: 'Doe',
  street: ['100 Congress Ave'],
  city: 'Austin',
  region_code: 'TX',
  postcode: '78701',
  country_id: 'US',
};

/** Gives the REST path of a new guest cart that holds one unit and is ready to be ordered. */
export async function fillCart(client: Visitor, sku: string): Promise<string> {
  const cart = `/rest/V1/guest-carts/${(await client.json('POST', '/rest/V1/guest-carts')).body}`;
  await client.json('POST', `${cart}/items`, { cartItem: { sku, qty: 1 } });
  await client.json('POST', `${cart}/shipping-information`, {
    addressInformation: {
      shipping_address: address,
      billing_address: address,
      shipping_carrier_code: 'flatrate',
      shipping_method_code: 'flatrate',
    },
  });
  return cart;
}

export function orderCart(client: Visitor, cart: string, email = 'jane@example.com') {
  return client.json('POST', `${cart}/payment-information`, { email, paymentMethod: { method: 'checkmo' } });
}
