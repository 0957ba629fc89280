import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { PersonalData } from '#modules/Customer/Api/PersonalData';
import { CustomerCarts } from '../Api/CustomerCarts';

export default class CartData implements PersonalData {
  static inject = { carts: CustomerCarts };

  constructor(private readonly deps: Deps<typeof CartData>) {}

  async export(customer: Customer): Promise<object[]> {
    const cart = await this.deps.carts.find(customer);
    return cart?.items.map(({ sku, name, qty }) => ({ sku, name, qty })) ?? [];
  }

  async erase({ id }: Customer): Promise<void> {
    await db().quote.deleteMany({ where: { customerId: id } });
  }
}
