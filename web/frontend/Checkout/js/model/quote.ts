import ko from 'knockout';
import checkoutData from '../checkout-data';
import type { Address, PaymentData, ShippingMethod, Totals } from '../types';

const config = window.checkoutConfig;
const totals = ko.observable<Totals>(config.totalsData);

/** The cart, as the shopper is shaping it. @api */
export default {
  totals,
  shippingAddress: ko.observable<Address | null>(config.shippingAddressFromData),
  shippingMethod: ko.observable<ShippingMethod | null>(config.selectedShippingMethod ?? null),
  billingAddress: ko.observable<Address | null>(null),
  paymentMethod: ko.observable<PaymentData | null>(null),
  guestEmail: checkoutData.getInputFieldEmailValue() ?? config.customerEmail ?? '',
  getQuoteId: () => config.quoteData.entity_id,
  getStoreCode: () => config.storeCode,
  isVirtual: () => config.quoteData.is_virtual,
  getPriceFormat: () => ({ currency: totals().quote_currency_code }),
  getBasePriceFormat: () => ({ currency: totals().base_currency_code }),
  getItems: () => totals().items,
  getTotals: () => totals,
  setTotals: (data: Totals) => void totals(data),
};
