import type { Client } from '../Client';
import type { Work } from '../load';
import { capitalised, CATEGORY_PAGES, inTurn, PRODUCTS, WORDS, type Subject } from './Subject';

const ADDRESS = {
  firstname: 'Test',
  lastname: 'Buyer',
  street: ['1 Main St'],
  city: 'Austin',
  region_code: 'TX',
  postcode: '78701',
  country_id: 'US',
};

export function categoryWork(client: Client, urlKey: string): Work {
  return (turn) => client.page(`/${urlKey}.html?p=${1 + (turn % CATEGORY_PAGES)}`, '/item-', 'Purple');
}

async function order(client: Client, sku: string): Promise<void> {
  const cart = `/rest/V1/guest-carts/${await client.post<string>('/rest/V1/guest-carts')}`;
  await client.post(`${cart}/items`, { cartItem: { sku, qty: 1 } });
  await client.post(`${cart}/shipping-information`, {
    addressInformation: {
      shipping_address: ADDRESS,
      billing_address: ADDRESS,
      shipping_carrier_code: 'flatrate',
      shipping_method_code: 'flatrate',
    },
  });
  const payment = { email: 'buyer@example.com', paymentMethod: { method: 'checkmo' } };
  const id = await client.post<string>(`${cart}/payment-information`, payment);
  if (!(Number(id) > 0)) throw new Error(`The order has no id: ${id}`);
}

export function cerise(client: Client): Subject {
  return {
    category: categoryWork(client, 'range-1'),
    product(turn) {
      const { urlKey, name, price } = inTurn(PRODUCTS, turn);
      return client.page(`/${urlKey}.html`, name, price);
    },
    search(turn) {
      const word = inTurn(WORDS, turn);
      return client.page(`/catalogsearch/result/?q=${word}`, '/item-', `${capitalised(word)} `);
    },
    order: (turn) => order(client, inTurn(PRODUCTS, turn).sku),
  };
}
