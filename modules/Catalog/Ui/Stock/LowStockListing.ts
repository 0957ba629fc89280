import { sql } from '#framework/db';
import { stockDefaults } from '#modules/Inventory/Api/stockRules';
import type { ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import ProductListing from '../Product/ProductListing';

export default class LowStockListing extends ProductListing {
  protected override async source(): Promise<ListingSource> {
    const products = await super.source();
    const threshold = sql`trim_scale(coalesce(stock.notify_stock_qty, ${stockDefaults().notifyStockQty}))`;
    return {
      ...products,
      where: sql`${this.hasQuantity()} AND stock.qty < ${threshold}`,
      fields: { ...products.fields, threshold: { expression: threshold, type: 'number' } },
    };
  }
}
