import { sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { EAV_TAG, isNumeric, isSelect, storeLabel, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { PRODUCT } from '../../Api/product';
import type { ListingQuery } from '../../Api/ProductListing';

/** An item of a list's `orders` argument. */
export interface Order extends Pick<ListingQuery, 'sort' | 'direction' | 'tags'> {
  label: string;
}

/** The index has a column for each, and layouts name their orders. */
const INDEXED = ['name', 'price'];

/** Applies the attributes' "used for sorting" setting to a list's orders. */
export default class AttributeOrders {
  static inject = { attributes: Attributes, values: EntityValues };
  constructor(private readonly deps: Deps<typeof AttributeOrders>) {}

  async applyTo(given: ReadonlyMap<string, Order>): Promise<Map<string, Order>> {
    const sortable = (await this.deps.attributes.list(PRODUCT)).filter(({ usedForSortBy }) => usedForSortBy);
    const switchedOff: unknown[] = INDEXED.filter((code) => !sortable.some((other) => other.code === code));
    const orders = new Map([...given].filter(([, { sort }]) => !switchedOff.includes(sort)));
    for (const attribute of sortable) {
      const { code } = attribute;
      if (INDEXED.includes(code) || orders.has(code)) continue;
      const name = storeLabel(attribute);
      const order = { sort: this.expression(attribute), tags: [EAV_TAG] };
      orders.set(code, { ...order, label: __('%1: ascending', name), direction: 'asc' });
      orders.set(`${code}_desc`, { ...order, label: __('%1: descending', name), direction: 'desc' });
    }
    return orders;
  }

  private expression(attribute: Attribute): Sql {
    const value = this.deps.values.expression(attribute, sql`product.product_id`);
    if (isNumeric(attribute)) return sql`${value}::numeric`;
    if (!isSelect(attribute) || attribute.sourceModel) return sql`lower(unaccent(${value}))`;
    return sql`array_position(${attribute.options.map(({ id }) => id)}::int[], ${value}::int)`;
  }
}
