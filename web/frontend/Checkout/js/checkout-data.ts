import type { AddressForm } from './types';

const KEY = 'cerise-checkout-data';

interface Typed {
  cartId?: string;
  shippingAddress?: AddressForm;
  billingAddress?: AddressForm;
  hasOwnBillingAddress?: boolean;
  selectedAddresses?: Record<string, string>;
  shippingRate?: string;
  paymentMethod?: string;
  email?: string;
}

/** A browser may refuse storage. The checkout then still works, and only forgets on a reload. */
function attempt<Value>(use: (storage: Storage) => Value): Value | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** What was typed for another cart may be another person's. */
function read(): Typed {
  const cartId = window.checkoutConfig.quoteData.entity_id;
  const stored = attempt((storage) => JSON.parse(storage.getItem(KEY) ?? '{}') as Typed);
  return stored?.cartId === cartId ? stored : { cartId };
}

function write(values: Typed): void {
  attempt((storage) => storage.setItem(KEY, JSON.stringify({ ...read(), ...values })));
}

/** What the shopper has typed and chosen, kept in the browser until the order is placed. @api */
export default {
  getShippingAddressFromData: () => read().shippingAddress,
  setShippingAddressFromData: (shippingAddress: AddressForm) => write({ shippingAddress }),
  getBillingAddressFromData: () => read().billingAddress,
  setBillingAddressFromData: (billingAddress: AddressForm) => write({ billingAddress }),
  getHasOwnBillingAddress: () => read().hasOwnBillingAddress,
  setHasOwnBillingAddress: (hasOwnBillingAddress: boolean) => write({ hasOwnBillingAddress }),
  getSelectedAddress: (use: string) => read().selectedAddresses?.[use],
  setSelectedAddress: (use: string, value: string) =>
    write({ selectedAddresses: { ...read().selectedAddresses, [use]: value } }),
  getSelectedShippingRate: () => read().shippingRate,
  setSelectedShippingRate: (shippingRate: string) => write({ shippingRate }),
  getSelectedPaymentMethod: () => read().paymentMethod,
  setSelectedPaymentMethod: (paymentMethod: string) => write({ paymentMethod }),
  getInputFieldEmailValue: () => read().email,
  setInputFieldEmailValue: (email: string) => write({ email }),
  clear: () => attempt((storage) => storage.removeItem(KEY)),
};
