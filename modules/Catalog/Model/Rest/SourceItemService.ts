import { z } from 'zod';
import { sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { searchCriteriaInput, searchResultsSchema, searchTable } from '#framework/webapi';
import type { SearchCriteria, SearchResults } from '#framework/webapi';
import { Stock } from '#modules/Inventory/Api/Stock';
import { Products } from '../../Api/Products';
import { ProductTypes } from '../../Api/ProductTypes';
import { found } from '../../Api/RestProducts';

const SOURCE = 'default';

const itemSchema = z.object({
  sku: z.string(),
  sourceCode: z.string(),
  quantity: z.number(),
  status: z.number(),
});
const sentSchema = itemSchema.partial({ quantity: true, status: true });

/** The calls of Magento's multi-source inventory, for its one source `default`. */
export default class SourceItemService {
  static schemas = {
    getList: { input: searchCriteriaInput, output: searchResultsSchema(itemSchema) },
    save: { input: z.object({ sourceItems: z.array(sentSchema) }) },
  };
  static inject = { products: Products, types: ProductTypes, stock: Stock };
  constructor(private readonly deps: Deps<typeof SourceItemService>) {}

  getList(searchCriteria: SearchCriteria = {}): Promise<SearchResults<z.infer<typeof itemSchema>>> {
    const from = sql`catalog_product JOIN inventory_stock_item
      ON product_id = id AND type_id <> ALL(${this.deps.types.compositeIds()}::text[])`;
    const columns = sql`sku, ${SOURCE}::text AS "sourceCode", qty::float8 AS quantity, is_in_stock::int AS status`;
    const fields = {
      sku: { expression: sql`sku` },
      source_code: { expression: sql`${SOURCE}::text` },
      quantity: { expression: sql`qty`, type: 'number' },
      status: { expression: sql`is_in_stock::int`, type: 'number' },
    } as const;
    return searchTable({ from, columns, fields }, searchCriteria);
  }

  /** All are saved, or none. */
  async save(items: z.infer<typeof sentSchema>[]): Promise<void> {
    const ids = await this.deps.products.idsBySku(items.map(({ sku }) => sku));
    const changes = items.map(({ sku, sourceCode, quantity, status }) => {
      if (sourceCode !== SOURCE) {
        throw new UserError('There is no source "%1". The shop has one, "default".', sourceCode);
      }
      const isInStock = status === undefined ? undefined : status !== 0;
      return { productId: found(ids.get(sku), 'sku', sku), qty: quantity, isInStock };
    });
    await this.deps.stock.save(changes, { reason: 'product_saved' });
  }
}
