import { Decimal, sum } from '#modules/Directory/Api/money';
import { mapTwins, TOTAL_AMOUNTS } from '#modules/Quote/Api/amounts';
import type { Cart } from '#modules/Quote/Api/Cart';
import { rateTitle, type Totals } from '#modules/Quote/Api/Totals';
import type { Order, OrderProgress } from '../../Api/Order';
import type { Buyer } from './checkCart';

export type PaymentTerms = Pick<
  Order,
  'state' | 'status' | 'paymentMethod' | 'paymentTitle' | 'paymentInstructions' | 'paymentData'
>;

export type OrderRow = Omit<
  Order,
  'id' | 'items' | 'statusHistories' | 'createdAt' | 'updatedAt' | keyof OrderProgress
>;

/** What an order copies from its cart. */
export function orderRow(
  cart: Cart,
  totals: Totals,
  buyer: Buyer,
): Omit<OrderRow, keyof PaymentTerms | 'incrementId' | 'storeName'> {
  const { shippingRate, segments, fees, appliedTaxes, appliedRules, explanations } = totals;
  const shipped = totals.items.filter((line) => !line.isVirtual);
  return {
    ...mapTwins(TOTAL_AMOUNTS, (key) => totals[key]),
    ...buyer,
    ...{ segments, fees, appliedTaxes, appliedRules, explanations },
    quoteId: cart.id,
    storeId: cart.storeId,
    customerId: cart.customerId,
    customerGroupId: cart.customerGroupId,
    customerFirstname: buyer.billingAddress.firstname,
    customerLastname: buyer.billingAddress.lastname,
    isVirtual: totals.isVirtual,
    showsPricesInclTax: totals.showsPricesInclTax,
    couponCode: cart.couponCode,
    baseCurrencyCode: totals.baseCurrencyCode,
    orderCurrencyCode: totals.quoteCurrencyCode,
    baseToOrderRate: totals.baseToQuoteRate,
    totalQtyOrdered: totals.itemsQty,
    weight: sum(shipped.map((line) => new Decimal(line.weight).times(line.item.qty))).toString(),
    shippingMethod: shippingRate ? cart.shippingMethod : null,
    shippingDescription: shippingRate ? rateTitle(shippingRate) : null,
    extensionAttributes: cart.extensionAttributes,
  };
}
