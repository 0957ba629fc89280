import { UserError } from '#framework/error';
import { checkedEmail, completeAddress, type CompleteAddress } from '#modules/Quote/Api/address';
import type { Cart } from '#modules/Quote/Api/Cart';
import { assertOrderable } from '#modules/Quote/Api/assertOrderable';
import type { Totals } from '#modules/Quote/Api/Totals';

export interface Buyer {
  customerEmail: string;
  billingAddress: CompleteAddress;
  shippingAddress: CompleteAddress | null;
}

/** Settings may have changed since each step was saved, so everything is checked again. @throws UserError */
export async function checkCart(cart: Cart, totals: Totals): Promise<Buyer> {
  assertOrderable(totals);
  const shippingAddress = totals.isVirtual
    ? null
    : await completeAddress(cart.shippingAddress, 'shippingAddress');
  if (!totals.isVirtual && !totals.shippingRate) {
    throw new UserError('The shipping method is missing or no longer available. Choose one and try again.');
  }
  return {
    shippingAddress,
    billingAddress: await completeAddress(cart.billingAddress, 'billingAddress'),
    customerEmail: checkedEmail(cart.customerEmail ?? cart.billingAddress?.email),
  };
}
