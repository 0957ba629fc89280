import { expirePageAt } from '#framework/cache';
import { queryOne, sql } from '#framework/db';
import { __ } from '#framework/i18n';
import type { ListingQuery } from '#modules/Catalog/Api/ProductListing';
import ProductSection from './ProductSection';

/** `display_type` is `all_products` for the latest, or `new_products` for those within their "new" dates. */
export default class NewProducts extends ProductSection {
  protected override defaultTitle(): string {
    return __('New arrivals');
  }

  protected async query(): Promise<ListingQuery> {
    if (this.arguments['display_type'] !== 'new_products') return { sort: 'newest' };

    await this.expireWithNextDate();
    const isNew = sql`coalesce(product.new_from, product.new_to) IS NOT NULL
      AND now() >= coalesce(product.new_from, '-infinity') AND now() < coalesce(product.new_to, 'infinity')`;
    return { sort: 'newest', conditions: [isNew] };
  }

  /** A product that becomes new later is not on the page, so nothing else would end it then. */
  private async expireWithNextDate(): Promise<void> {
    const source = await this.deps.listing.source({ conditions: [sql`product.new_from > now()`] });
    const row = await queryOne<{ next: Date | null }>(sql`SELECT min(product.new_from) AS next ${source}`);
    if (row?.next) expirePageAt(row.next);
  }
}
