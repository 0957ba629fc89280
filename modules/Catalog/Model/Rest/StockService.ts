import { z } from 'zod';
import { sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { searchResultsSchema, searchTable, type SearchResults } from '#framework/webapi';
import { Stock } from '#modules/Inventory/Api/Stock';
import { stockDefaults } from '#modules/Inventory/Api/stockRules';
import { Products } from '../../Api/Products';
import { ProductTypes } from '../../Api/ProductTypes';
import {
  stockInput,
  stockInputSchema,
  stockPayload,
  stockPayloadSchema,
  type StockPayload,
} from './stockPayload';

const bySku = z.object({ productSku: z.string() });

const statusSchema = z.object({
  productId: z.number(),
  stockId: z.number(),
  qty: z.number(),
  stockStatus: z.number(),
  stockItem: stockPayloadSchema,
});

const lowStockSchema = z.object({
  qty: z.number(),
  currentPage: z.int32().min(0).optional(),
  pageSize: z.int32().min(0).optional(),
});

export default class StockService {
  static schemas = {
    get: { input: bySku, output: stockPayloadSchema },
    getStatus: { input: bySku, output: statusSchema },
    getLow: { input: lowStockSchema, output: searchResultsSchema(stockPayloadSchema) },
    update: { input: bySku.extend({ stockItem: stockInputSchema }), output: z.number() },
  };
  static inject = { products: Products, types: ProductTypes, stock: Stock };
  constructor(private readonly deps: Deps<typeof StockService>) {}

  async get(sku: string): Promise<StockPayload> {
    return stockPayload(await this.deps.products.get(sku), this.deps.types);
  }

  async getStatus(sku: string): Promise<z.infer<typeof statusSchema>> {
    const stockItem = await this.get(sku);
    const { product_id: productId, stock_id: stockId, qty } = stockItem;
    return { productId, stockId, qty, stockStatus: Number(stockItem.is_in_stock), stockItem };
  }

  /** The products whose stock is managed and at most `qty`, lowest first. */
  async getLow(qty: number, currentPage?: number, pageSize?: number): Promise<SearchResults<StockPayload>> {
    const { products, types } = this.deps;
    const from = sql`catalog_product JOIN inventory_stock_item ON product_id = id AND qty <= ${qty}
      AND type_id <> ALL(${types.compositeIds()}::text[]) AND coalesce(manage_stock, ${stockDefaults().manageStock})`;
    const page = await searchTable<{ id: number }>(
      { from, columns: sql`id`, fields: { qty: { expression: sql`qty` } } },
      { currentPage, pageSize, sortOrders: [{ field: 'qty', direction: 'ASC' }] },
    );
    const stored = await products.getMany(page.items.map(({ id }) => id));
    const items = page.items.flatMap(({ id }) => stored.get(id) ?? []);
    return { ...page, items: items.map((product) => stockPayload(product, types)) };
  }

  /** A product has one stock item, so the item id in the URL plays no part. */
  async update(sku: string, sent: z.infer<typeof stockInputSchema>): Promise<number> {
    const { id } = await this.deps.products.get(sku);
    await this.deps.stock.save([{ ...stockInput(sent), productId: id }], { reason: 'product_saved' });
    return id;
  }
}
