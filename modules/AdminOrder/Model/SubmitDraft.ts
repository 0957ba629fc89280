import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { __ } from '#framework/i18n';
import { currentAdmin } from '#modules/Backend/Api/access';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { Customers } from '#modules/Customer/Api/Customers';
import { isSameAddress } from '#modules/Customer/Api/postalAddress';
import { PaymentMethods } from '#modules/Payment/Api/PaymentMethods';
import { checkedEmail, completeAddress } from '#modules/Quote/Api/address';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { Order } from '#modules/Sales/Api/Order';
import { OrderHistory } from '#modules/Sales/Api/OrderHistory';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';
import { takeOptions, type DraftOptions } from './draftOptions';

/** Orders a draft, and makes its new customer, in one transaction. */
export default class SubmitDraft {
  static inject = {
    placeOrder: PlaceOrder,
    history: OrderHistory,
    customers: Customers,
    addresses: CustomerAddresses,
    payments: PaymentMethods,
  };
  constructor(private readonly deps: Deps<typeof SubmitDraft>) {}

  async execute(cartId: number, expectedTotal: string | undefined): Promise<Order> {
    const { placeOrder, history } = this.deps;
    const author = (await currentAdmin()).name;
    return transaction(async () => {
      let prepared: { cart: Cart; options: DraftOptions } | undefined;
      const order = await placeOrder.execute(cartId, {
        expectedTotal,
        prepare: async (cart) => {
          prepared = { cart, options: takeOptions(cart) };
          await this.prepare(cart, prepared.options);
        },
      });
      // Another request has ordered the draft.
      if (!prepared) return order;

      const { comment, isCommentVisible } = prepared.options;
      await history.record(order.id, { author, comment: __('Placed in the admin.') });
      if (comment.trim()) {
        await history.record(order.id, { author, comment, isVisibleOnFront: isCommentVisible });
      }
      await dispatch('checkout_submit_all_after', { order, cart: prepared.cart });
      return order;
    });
  }

  private async prepare(cart: Cart, { createsAccount }: DraftOptions): Promise<void> {
    const email = checkedEmail(cart.customerEmail);
    if (cart.items.length === 0) throw new FieldError('product_query', 'Add a product to the order.');
    const billing = await completeAddress(cart.billingAddress, 'billingAddress');
    if (this.deps.payments.find(cart.payment?.method ?? '')?.paymentUrl) {
      throw new UserError('The requested Payment Method is not available.');
    }
    if (cart.customerId === null && createsAccount) {
      const { firstname, lastname } = billing;
      const { storeId, customerGroupId: groupId } = cart;
      const input = { email, firstname, lastname, storeId, groupId, isConfirmed: true };
      cart.customerId = (await this.deps.customers.save(input)).id;
      cart.billingAddress = { ...billing, saveInAddressBook: true };
    }
    if (cart.customerId !== null) await this.saveAddresses(cart, cart.customerId);
  }

  private async saveAddresses(cart: Cart, customerId: number): Promise<void> {
    const { addresses } = this.deps;
    for (const use of ['billingAddress', 'shippingAddress'] as const) {
      if (!cart[use]?.saveInAddressBook) continue;
      const address = await completeAddress(cart[use], use);
      const known = (await addresses.list(customerId)).find((entry) => isSameAddress(entry, address));
      const { id } = known ?? (await addresses.save(customerId, address));
      cart[use] = { ...address, customerAddressId: id, saveInAddressBook: false };
    }
  }
}
