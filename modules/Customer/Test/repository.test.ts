import { expect, test } from 'vitest';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import { useShop } from '#testing/shop';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { Customers } from '../Api/Customers';
import { createAddress, createCustomer } from './fixtures';

const shop = useShop();
const customers = shop.service(Customers, { store: 'default' });
const addresses = shop.service(CustomerAddresses);

test('a customer keeps attributes, and is found by them and by an address in any case', async () => {
  const { id } = await createCustomer(shop, { email: 'Mixed@Example.com', attributes: { gender: '2' } });
  await customers.save({ id, attributes: { dob: '1990-05-28' } });

  const found = await customers.findByEmail(' MIXED@example.com');
  expect(found).toMatchObject({ id, groupId: 1, attributes: { gender: 2, dob: '1990-05-28' } });
  expect(found).not.toHaveProperty('passwordHash');
  const list = await customers.getList({ filterGroups: [{ filters: [{ field: 'gender', value: 2 }] }] });
  expect(list.items.map((customer) => customer.id)).toEqual([id]);
  await expect(createCustomer(shop, { email: 'mixed@example.com' })).rejects.toThrow(
    'already has an account',
  );
});

test('a refused attribute leaves no customer behind', async () => {
  const input = { email: 'half@example.com', attributes: { dob: 'soon' } };
  await expect(createCustomer(shop, input)).rejects.toThrow('must be a date');
  expect(await customers.findByEmail(input.email)).toBeUndefined();
});

test('an address book has one default of each kind, also when addresses arrive together', async () => {
  const customer = await createCustomer(shop);
  await Promise.all([1, 2, 3, 4].map(() => createAddress(shop, customer, { isDefaultShipping: true })));

  const book = await addresses.list(customer.id);
  expect(book.map((address) => address.isDefaultBilling)).toEqual([true, false, false, false]);
  expect(book.map((address) => address.isDefaultShipping)).toEqual([false, false, false, true]);
  expect(book[0]).toMatchObject({ regionId: 57, regionCode: 'TX' });
});

test('the members of a deleted group move to the default group', async () => {
  const groups = shop.service(CustomerGroups);
  const group = await groups.save({ code: 'Staff' });
  const { id } = await createCustomer(shop, { groupId: group.id });
  await groups.delete(group.id);
  expect((await customers.get(id)).groupId).toBe(1);
});
