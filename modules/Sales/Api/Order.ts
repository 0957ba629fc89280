import { requestSlot } from '#framework/context';
import { Decimal } from '#modules/Directory/Api/money';
import type { CompleteAddress } from '#modules/Quote/Api/address';
import type { LineAmounts, TotalAmounts, Twins } from '#modules/Quote/Api/amounts';
import type { ExtensionAttributes } from '#modules/Quote/Api/Cart';
import type { Totals, TotalsItem } from '#modules/Quote/Api/Totals';
import type { OrderState } from './orderStates';

/** How much of an item has been dealt with. A part follows its parent. @api */
export interface ItemProgress {
  qtyInvoiced: string;
  qtyShipped: string;
  qtyRefunded: string;
  /** The part of `qtyRefunded` that had not been shipped, and now never will be. */
  qtyWithdrawn: string;
  qtyCanceled: string;
}

/** The sums of an order's documents. @api */
export const PROGRESS_AMOUNTS = ['totalInvoiced', 'totalPaid', 'totalRefunded', 'totalCanceled'] as const;

/** @api */
export interface OrderProgress extends Twins<(typeof PROGRESS_AMOUNTS)[number]> {
  holdBeforeState: OrderState | null;
  holdBeforeStatus: string | null;
}

/** @api */
export interface OrderItem
  extends
    LineAmounts,
    ItemProgress,
    Pick<TotalsItem, 'taxPercent' | 'discountPercent' | 'appliedTaxes' | 'appliedRules'> {
  id: number;
  orderId: number;
  /** Set on a part of another item, such as its chosen variant. A part carries no money. */
  parentItemId: number | null;
  quoteItemId: number | null;
  /** The product may have been deleted since. */
  productId: number;
  productType: string;
  sku: string;
  name: string;
  /** The picture's file, for `Media/Api`. */
  image: string | null;
  isVirtual: boolean;
  /** Whether `qtyOrdered` of this very product was taken from stock, as against its parts. */
  takesStock: boolean;
  /** Of one unit. */
  weight: string;
  qtyOrdered: string;
  options: { label: string; value: string }[];
  buyRequest: Record<string, unknown>;
  extensionAttributes: ExtensionAttributes;
}

/** @api */
export interface HistoryEntry {
  id: number;
  status: string;
  comment: string | null;
  author: string | null;
  isCustomerNotified: boolean;
  isVisibleOnFront: boolean;
  createdAt: Date;
}

/** What was agreed, as it was then. Amounts are decimal strings, and the `base…` ones are charged. @api */
export interface Order
  extends
    TotalAmounts,
    OrderProgress,
    Pick<
      Totals,
      'segments' | 'fees' | 'appliedTaxes' | 'appliedRules' | 'explanations' | 'showsPricesInclTax'
    > {
  id: number;
  /** The order number, such as 000000042. */
  incrementId: string;
  quoteId: number | null;
  /** Null once the store view is deleted. */
  storeId: number | null;
  storeName: string;
  state: OrderState;
  status: string;
  customerId: number | null;
  customerGroupId: number;
  customerEmail: string;
  customerFirstname: string;
  customerLastname: string;
  isVirtual: boolean;
  couponCode: string | null;
  baseCurrencyCode: string;
  orderCurrencyCode: string;
  baseToOrderRate: string;
  totalQtyOrdered: string;
  weight: string;
  billingAddress: CompleteAddress;
  shippingAddress: CompleteAddress | null;
  shippingMethod: string | null;
  shippingDescription: string | null;
  paymentMethod: string;
  paymentTitle: string;
  paymentInstructions: string | null;
  paymentData: Record<string, unknown>;
  extensionAttributes: ExtensionAttributes;
  /** Parts included. @see visibleItems */
  items: OrderItem[];
  /** Newest first. */
  statusHistories: HistoryEntry[];
  createdAt: Date;
  updatedAt: Date;
}

/** The lines that the shopper saw, which carry the money. @api */
export function visibleItems(order: Pick<Order, 'items'>): OrderItem[] {
  return order.items.filter((item) => item.parentItemId === null);
}

/** What is neither paid nor canceled. @api */
export function amountDue(order: Order): Twins<'totalDue'> {
  return {
    totalDue: new Decimal(order.grandTotal).minus(order.totalPaid).minus(order.totalCanceled).toString(),
    baseTotalDue: new Decimal(order.baseGrandTotal)
      .minus(order.baseTotalPaid)
      .minus(order.baseTotalCanceled)
      .toString(),
  };
}

/** The order that an order page or the success page is about. @api */
export const currentOrder = requestSlot<Order>('current order');
