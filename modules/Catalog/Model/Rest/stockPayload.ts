import { z } from 'zod';
import type { StockInput } from '#modules/Inventory/Api/Stock';
import type { Product } from '../../Api/product';
import type { ProductTypes } from '../../Api/ProductTypes';

/** In snake case already, as it also travels inside a product's extension attributes. */
export const stockPayloadSchema = z.object({
  item_id: z.number(),
  product_id: z.number(),
  stock_id: z.number(),
  qty: z.number(),
  is_in_stock: z.boolean(),
  is_qty_decimal: z.boolean(),
  use_config_manage_stock: z.boolean(),
  manage_stock: z.boolean(),
  use_config_backorders: z.boolean(),
  backorders: z.number(),
  use_config_min_qty: z.boolean(),
  min_qty: z.number(),
  use_config_min_sale_qty: z.number(),
  min_sale_qty: z.number(),
  use_config_max_sale_qty: z.boolean(),
  max_sale_qty: z.number(),
  use_config_qty_increments: z.boolean(),
  enable_qty_increments: z.boolean(),
  qty_increments: z.number(),
  use_config_notify_stock_qty: z.boolean(),
  notify_stock_qty: z.number(),
});

export type StockPayload = z.infer<typeof stockPayloadSchema>;

export function stockPayload({ id, typeId, stock }: Product, types: ProductTypes): StockPayload {
  const isComposite = types.find(typeId)?.isComposite ?? false;
  const { overrides } = stock;
  return {
    item_id: id,
    product_id: id,
    stock_id: 1,
    qty: stock.qty,
    is_in_stock: isComposite ? stock.isInStock : stock.isAvailable,
    is_qty_decimal: stock.isQtyDecimal,
    use_config_manage_stock: overrides.manageStock === null,
    manage_stock: stock.manageStock,
    use_config_backorders: overrides.backorders === null,
    backorders: stock.backorders,
    use_config_min_qty: overrides.minQty === null,
    min_qty: stock.minQty,
    use_config_min_sale_qty: Number(overrides.minSaleQty === null),
    min_sale_qty: stock.minSaleQty,
    use_config_max_sale_qty: overrides.maxSaleQty === null,
    max_sale_qty: stock.maxSaleQty,
    use_config_qty_increments: overrides.qtyIncrements === null,
    enable_qty_increments: stock.qtyIncrements > 0,
    qty_increments: stock.qtyIncrements,
    use_config_notify_stock_qty: overrides.notifyStockQty === null,
    notify_stock_qty: stock.notifyStockQty,
  };
}

export const stockInputSchema = z
  .object({
    qty: z.number(),
    isInStock: z.boolean(),
    isQtyDecimal: z.boolean(),
    useConfigManageStock: z.boolean(),
    manageStock: z.boolean(),
    useConfigBackorders: z.boolean(),
    backorders: z.number(),
    useConfigMinQty: z.boolean(),
    minQty: z.number(),
    useConfigMinSaleQty: z.boolean(),
    minSaleQty: z.number(),
    useConfigMaxSaleQty: z.boolean(),
    maxSaleQty: z.number(),
    useConfigQtyIncrements: z.boolean(),
    qtyIncrements: z.number(),
    useConfigNotifyStockQty: z.boolean(),
    notifyStockQty: z.number(),
  })
  .partial();

export function stockInput(sent: z.infer<typeof stockInputSchema>): StockInput {
  return {
    qty: sent.qty,
    isInStock: sent.isInStock,
    isQtyDecimal: sent.isQtyDecimal,
    manageStock: sent.useConfigManageStock ? null : sent.manageStock,
    backorders: sent.useConfigBackorders ? null : sent.backorders,
    minQty: sent.useConfigMinQty ? null : sent.minQty,
    minSaleQty: sent.useConfigMinSaleQty ? null : sent.minSaleQty,
    maxSaleQty: sent.useConfigMaxSaleQty ? null : sent.maxSaleQty,
    qtyIncrements: sent.useConfigQtyIncrements ? null : sent.qtyIncrements,
    notifyStockQty: sent.useConfigNotifyStockQty ? null : sent.notifyStockQty,
  };
}
