import { db } from '#framework/db';
import { formatMoney } from '#modules/Directory/Api/money';
import { statusLabels } from '../../Api/orderStatuses';

export interface OrderSummaries {
  orders: { id: number; incrementId: string; createdAt: Date; status: string; total: string }[];
  count: number;
  page: number;
  lastPage: number;
}

const SELECTED = {
  id: true,
  incrementId: true,
  createdAt: true,
  status: true,
  grandTotal: true,
  orderCurrencyCode: true,
} as const;

/** Newest first. A page beyond the last is the last. */
export async function customerOrders(
  customerId: number,
  size: number,
  wantedPage: number,
): Promise<OrderSummaries> {
  const where = { customerId };
  const count = await db().salesOrder.count({ where });
  const lastPage = Math.max(1, Math.ceil(count / size));
  const page = Math.min(wantedPage, lastPage);
  const rows = await db().salesOrder.findMany({
    where,
    select: SELECTED,
    orderBy: { id: 'desc' },
    skip: (page - 1) * size,
    take: size,
  });
  const labelOf = await statusLabels();
  const orders = rows.map(({ status, grandTotal, orderCurrencyCode, ...order }) => ({
    ...order,
    status: labelOf(status),
    total: formatMoney(grandTotal.toString(), orderCurrencyCode),
  }));
  return { orders, count, page, lastPage };
}
