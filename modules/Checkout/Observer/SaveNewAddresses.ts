import { savepoint } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { Observer } from '#framework/event';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import type { OrderPlaced } from '#modules/Sales/Api/PlaceOrder';

export default class SaveNewAddresses implements Observer<OrderPlaced> {
  static inject = { addresses: CustomerAddresses };

  constructor(private readonly deps: Deps<typeof SaveNewAddresses>) {}

  async execute({ order, cart }: OrderPlaced): Promise<void> {
    const { customerId } = cart;
    if (customerId === null) return;
    for (const address of [order.isVirtual ? null : cart.shippingAddress, cart.billingAddress]) {
      if (!address?.saveInAddressBook) continue;
      await savepoint(() => this.deps.addresses.remember(customerId, address)).catch((error: unknown) => {
        // A full address book must not cost the order.
        if (!(error instanceof UserError)) throw error;
      });
    }
  }
}
