import type { ProductInput } from '#modules/Catalog/Api/product';
import type { Products } from '#modules/Catalog/Api/Products';

/** A product file cannot hold advanced prices, so replacing a product must not take them away. */
export async function keepTierPrices(products: Products, inputs: readonly ProductInput[]): Promise<void> {
  const ids = await products.idsBySku(inputs.map(({ sku }) => sku));
  const stored = await products.getMany([...ids.values()]);
  for (const input of inputs) input.tierPrices ??= stored.get(ids.get(input.sku) ?? 0)?.tierPrices;
}
