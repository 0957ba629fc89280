import { query, sql } from '#framework/db';
import { Block } from '#framework/layout';
import { statusLabels } from '#modules/Sales/Api/orderStatuses';
import { dashboardView } from '../../Api/dashboard';

const COUNT = 5;

interface RecentOrder extends Record<'number' | 'customer' | 'status' | 'total' | 'currency', string> {
  id: number;
}

export default class LastOrders extends Block {
  static template = 'Cerise_Reports::dashboard/last-orders';
  static cacheable = false;

  async load(): Promise<{ orders: RecentOrder[] }> {
    const { storeId } = (await dashboardView()).scope;
    const orders = await query<RecentOrder>(sql`
      SELECT id, increment_id AS number, customer_firstname || ' ' || customer_lastname AS customer, status,
        base_grand_total AS total, base_currency_code AS currency
      FROM sales_order WHERE ${storeId ? sql`store_id = ${storeId}` : sql`TRUE`}
      ORDER BY created_at DESC, id DESC LIMIT ${COUNT}`);
    const labelOf = await statusLabels();
    return { orders: orders.map((order) => ({ ...order, status: labelOf(order.status) })) };
  }
}
