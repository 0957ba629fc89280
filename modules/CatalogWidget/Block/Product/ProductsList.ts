import { log } from '#framework/context';
import { sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { ListingQuery } from '#modules/Catalog/Api/ProductListing';
import { parseCondition } from '#modules/Rule/Api/condition';
import { ProductConditions } from '#modules/Rule/Api/ProductConditions';
import ProductSection from './ProductSection';

const ORDERS = new Map<unknown, ListingQuery>([
  ['name', { sort: 'name', direction: 'asc' }],
  ['price', { sort: 'price', direction: 'asc' }],
  ['price_desc', { sort: 'price', direction: 'desc' }],
]);

/** The products that meet the argument `conditions`, in the order `sort_by`. */
export default class ProductsList extends ProductSection {
  static override inject = { ...ProductSection.inject, conditions: ProductConditions };
  declare protected readonly deps: Deps<typeof ProductsList>;

  protected override defaultTitle(): string {
    return __('Featured products');
  }

  protected async query(): Promise<ListingQuery> {
    const order = ORDERS.get(this.arguments['sort_by']) ?? { sort: 'newest' };
    return { ...order, conditions: [await this.condition()] };
  }

  /** Conditions that cannot be understood match nothing, which is safer than showing everything. */
  private async condition(): Promise<Sql> {
    if (this.arguments['conditions_encoded']) return sql`FALSE`;
    try {
      const tree = parseCondition(this.arguments['conditions']);
      return await this.deps.conditions.toSql(tree, sql`product.product_id`);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      log().warn({ err: error }, 'The conditions of a product list could not be used');
      return sql`FALSE`;
    }
  }
}
