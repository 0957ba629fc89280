import { withStore } from '#framework/context';
import { escapeLike, joinSql, query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest } from '#framework/http';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { Stores } from '#modules/Store/Api/Stores';
import { productOptions } from '../../../Ui/ProductChooser';

const MAX_LIMIT = 100;

/** Finds the products that some store view lists, so a content editor needs no right to the catalog. */
export default class Search extends Controller {
  static resource = 'Cerise_Backend::content';
  static inject = { listing: ProductListing, stores: Stores };
  declare protected readonly deps: Deps<typeof Search>;

  async execute(request: HttpRequest): Promise<Response> {
    const pattern = `%${escapeLike(request.param('searchKey')?.trim() ?? '')}%`;
    const conditions = [sql`(product.name ILIKE ${pattern} OR product.sku ILIKE ${pattern})`];
    const selects = (await this.deps.stores.list()).map(async (store, index) => {
      const source = await withStore(store, () => this.deps.listing.source({ conditions }));
      return sql`${index > 0 ? sql`UNION ALL` : sql``} SELECT product.product_id AS id, product.name ${source}`;
    });

    const limit = Math.min(request.idParam('limit') || MAX_LIMIT, MAX_LIMIT);
    const rows = await query<{ id: number }>(sql`
      SELECT id FROM (${joinSql(await Promise.all(selects), ' ')}) found
      GROUP BY id ORDER BY min(name), id LIMIT ${limit} OFFSET ${((request.idParam('page') || 1) - 1) * limit}`);
    return json({ options: await productOptions(rows.map(({ id }) => id)) });
  }
}
