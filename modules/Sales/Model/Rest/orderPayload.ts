import type { CompleteAddress } from '#modules/Quote/Api/address';
import type { AppliedRule } from '#modules/Quote/Api/Totals';
import { amountDue, visibleItems, type Order, type OrderItem } from '../../Api/Order';
import type { OrderPayload } from '../../Api/OrderRepository';

type ItemPayload = OrderPayload['items'][number];

function ruleIds(rules: readonly AppliedRule[]): string | undefined {
  return rules.map((rule) => rule.ruleId).join(',') || undefined;
}

function itemPayload(item: OrderItem, order: Order): ItemPayload {
  const parent = order.items.find(({ id }) => id === item.parentItemId);
  return {
    ...item,
    itemId: item.id,
    storeId: order.storeId,
    isVirtual: Number(item.isVirtual),
    appliedRuleIds: ruleIds(item.appliedRules),
    createdAt: order.createdAt,
    parentItem: parent && itemPayload(parent, order),
  };
}

function addressPayload(
  address: CompleteAddress,
  addressType: string,
  order: Order,
): OrderPayload['billingAddress'] {
  return { ...address, email: order.customerEmail, addressType, parentId: order.id };
}

export function orderPayload(order: Order): OrderPayload {
  const items = order.items.map((item) => itemPayload(item, order));
  const address = order.shippingAddress
    ? addressPayload(order.shippingAddress, 'shipping', order)
    : undefined;
  const paymentInfo = Object.entries({ method_title: order.paymentTitle, ...order.paymentData }).map(
    ([key, value]) => ({ key, value: typeof value === 'string' ? value : JSON.stringify(value) }),
  );
  return {
    ...order,
    ...amountDue(order),
    entityId: order.id,
    customerIsGuest: Number(order.customerId === null),
    isVirtual: Number(order.isVirtual),
    appliedRuleIds: ruleIds(order.appliedRules),
    totalItemCount: visibleItems(order).length,
    items,
    billingAddress: addressPayload(order.billingAddress, 'billing', order),
    payment: {
      parentId: order.id,
      method: order.paymentMethod,
      amountOrdered: order.grandTotal,
      baseAmountOrdered: order.baseGrandTotal,
      amountPaid: order.totalPaid,
      baseAmountPaid: order.baseTotalPaid,
      amountRefunded: order.totalRefunded,
      baseAmountRefunded: order.baseTotalRefunded,
      shippingAmount: order.shippingAmount,
      baseShippingAmount: order.baseShippingAmount,
      additionalInformation: paymentInfo.map(({ value }) => value),
    },
    statusHistories: order.statusHistories.map((entry) => ({
      ...entry,
      entityId: entry.id,
      parentId: order.id,
      isCustomerNotified: Number(entry.isCustomerNotified),
      isVisibleOnFront: Number(entry.isVisibleOnFront),
    })),
    extensionAttributes: {
      shippingAssignments: [{ shipping: { address, method: order.shippingMethod, total: order }, items }],
      paymentAdditionalInfo: paymentInfo,
    },
  };
}
