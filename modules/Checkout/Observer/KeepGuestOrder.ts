import type { Deps } from '#framework/di';
import type { Observer } from '#framework/event';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import type { CustomerEvent } from '#modules/Customer/Api/Customers';
import { claimGuestOrder } from '#modules/Sales/Api/shopperOrders';
import { CurrentCart } from '../Api/CurrentCart';

/** A new account gets the order that this very visitor has just placed with its email address. */
export default class KeepGuestOrder implements Observer<CustomerEvent> {
  static inject = { current: CurrentCart, addresses: CustomerAddresses };

  constructor(private readonly deps: Deps<typeof KeepGuestOrder>) {}

  async execute({ customer }: CustomerEvent): Promise<void> {
    const { current, addresses } = this.deps;
    const order = await current.lastOrder();
    if (!order || !(await claimGuestOrder(order, customer))) return;
    if (order.shippingAddress) await addresses.remember(customer.id, order.shippingAddress);
    await addresses.remember(customer.id, { ...order.billingAddress, isDefaultBilling: true });
  }
}
