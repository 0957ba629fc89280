import { resolve } from '#framework/context';
import type { TestShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { CustomerAddresses, type AddressInput, type CustomerAddress } from '../Api/CustomerAddresses';
import { Customers, type Customer, type CustomerInput } from '../Api/Customers';
import { hashPassword, storePassword } from '../Model/passwords';

export const PASSWORD = 'a long way from 1234';

export const HOME = {
  firstname: 'Ada',
  lastname: 'Byron',
  street: ['12 Elm Street'],
  city: 'Dallas',
  region: 'Texas',
  postcode: '75201',
  countryId: 'US',
} satisfies AddressInput;

let count = 0;

/** A customer of the default website whose password is `PASSWORD`. */
export function createCustomer(shop: TestShop, input: CustomerInput = {}): Promise<Customer> {
  return shop.run(async () => {
    const customers = resolve(Customers);
    const email = `customer${++count}@example.com`;
    const { id } = await customers.save({ email, firstname: 'Ada', lastname: 'Byron', ...input });
    await storePassword(id, await hashPassword(PASSWORD));
    return customers.get(id);
  });
}

export function createAddress(
  shop: TestShop,
  customer: Customer,
  input: AddressInput = {},
): Promise<CustomerAddress> {
  return shop.service(CustomerAddresses).save(customer.id, { ...HOME, ...input });
}

/** Signs a visitor in through the storefront's form. */
export async function signedInCustomer(
  shop: TestShop,
  customer: Customer,
  visitor = shop.visitor(),
): Promise<Visitor> {
  await visitor.post('/customer/account/loginPost', {
    login: { username: customer.email, password: PASSWORD },
  });
  return visitor;
}

/** A REST client with the customer's token. */
export async function restCustomer(shop: TestShop, customer: Customer): Promise<Visitor> {
  const client = shop.visitor();
  const credentials = { username: customer.email, password: PASSWORD };
  const { body } = await client.json('POST', '/rest/V1/integration/customer/token', credentials);
  client.headers['authorization'] = `Bearer ${body}`;
  return client;
}
