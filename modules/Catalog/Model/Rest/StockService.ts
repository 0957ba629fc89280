import { z } from 'zod';
import type { Deps } from '#framework/di';
import { Stock } from '#modules/Inventory/Api/Stock';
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

export default class StockService {
  static schemas = {
    get: { input: bySku, output: stockPayloadSchema },
    getStatus: { input: bySku, output: statusSchema },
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

  /** A product has one stock item, so the item id in the URL plays no part. */
  async update(sku: string, sent: z.infer<typeof stockInputSchema>): Promise<number> {
    const { id } = await this.deps.products.get(sku);
    await this.deps.stock.save([{ ...stockInput(sent), productId: id }], { reason: 'product_saved' });
    return id;
  }
}
