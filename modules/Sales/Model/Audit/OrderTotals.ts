import { findingsOf, type Audit } from '#framework/audit';
import { identifier, joinSql, sql, type Sql } from '#framework/db';

/** Rows of a figure's name, its stored value and its true one, in the currency that the prefix stands for. */
function figures(prefix: '' | 'base_'): Sql {
  const own = (name: string): Sql => identifier('o', prefix + name);
  const ofLines = (name: string): Sql => sql`coalesce(sum(${identifier('line', prefix + name)}), 0)`;
  const compensation = 'discount_tax_compensation_amount';
  const truths = {
    subtotal: ofLines('row_total'),
    tax_amount: sql`${ofLines('tax_amount')} + ${own('shipping_tax_amount')}`,
    discount_amount: sql`-${ofLines('discount_amount')} - ${own('shipping_discount_amount')}`,
    [compensation]: ofLines(compensation),
    grand_total: sql`${own('subtotal')} + ${own('shipping_amount')} + ${own('tax_amount')} + ${own('fee_amount')}
      + ${own('discount_amount')} + ${own(compensation)} + ${own(`shipping_${compensation}`)}`,
  };
  return joinSql(
    Object.entries(truths).map(
      ([name, truth]) => sql`jsonb_build_array(${prefix + name}::text, ${own(name)}, ${truth})`,
    ),
  );
}

export default class OrderTotals implements Audit {
  readonly claim = 'Each order equals the sum of its lines';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      WITH summed AS (
        SELECT o.id, o.increment_id, ARRAY[
          jsonb_build_array('total_qty_ordered', o.total_qty_ordered, coalesce(sum(line.qty_ordered), 0)),
          ${figures('')}, ${figures('base_')}] AS figures
        FROM sales_order o
        LEFT JOIN sales_order_item line ON line.order_id = o.id AND line.parent_item_id IS NULL
        GROUP BY o.id
      )
      SELECT format('Order %s has the %s %s, but its parts give %s.', increment_id, figure ->> 0,
        trim_scale((figure ->> 1)::numeric), trim_scale((figure ->> 2)::numeric)) AS finding
      FROM summed, unnest(figures) figure WHERE figure -> 1 <> figure -> 2 ORDER BY id`);
  }
}
