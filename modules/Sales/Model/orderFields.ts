import { identifier, sql } from '#framework/db';
import type { SearchField, SearchFields } from '#framework/webapi';

export function columns(type: SearchField['type'], names: readonly string[]): SearchFields {
  return Object.fromEntries(names.map((name) => [name, { expression: identifier(name), type }]));
}

/** What a list of `sales_order` can be filtered and sorted by, under Magento's names. */
export const ORDER_FIELDS: SearchFields = {
  entity_id: { expression: sql`id`, type: 'number' },
  customer_is_guest: { expression: sql`(customer_id IS NULL)::int`, type: 'number' },
  is_virtual: { expression: sql`is_virtual::int`, type: 'number' },
  ...columns('date', ['created_at', 'updated_at']),
  ...columns('number', ['quote_id', 'store_id', 'customer_id', 'customer_group_id', 'total_qty_ordered']),
  ...columns('number', ['grand_total', 'base_grand_total', 'subtotal', 'base_subtotal']),
  ...columns('number', ['total_paid', 'base_total_paid', 'total_refunded', 'base_total_refunded']),
  ...columns('text', ['increment_id', 'state', 'status', 'coupon_code', 'shipping_method', 'payment_method']),
  ...columns('text', ['customer_email', 'customer_firstname', 'customer_lastname']),
  ...columns('text', ['base_currency_code', 'order_currency_code']),
};
