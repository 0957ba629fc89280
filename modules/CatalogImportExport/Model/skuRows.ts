import { query, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import type { Products } from '#modules/Catalog/Api/Products';
import { inPages } from '#modules/ImportExport/Api/Exporters';
import type { Outcome, Rows } from '#modules/ImportExport/Api/importRecords';

const PAGE_SIZE = 500;

interface ProductKey {
  id: number;
  sku: string;
}

export function skuOf([row]: Rows): string {
  return row.cells.get('sku') ?? '';
}

/** Every product, in the order of the SKUs. */
export function productPages(): AsyncGenerator<ProductKey[]> {
  return inPages((last) =>
    query<ProductKey>(sql`
      SELECT id, sku FROM catalog_product WHERE lower(sku) > lower(${last?.sku ?? ''})
      ORDER BY lower(sku) LIMIT ${PAGE_SIZE}`),
  );
}

/** Refuses the items whose SKU is unknown, and has the others written. */
export async function withProducts<Item extends { sku: string }>(
  products: Products,
  items: readonly Item[],
  write: (found: (Item & { productId: number })[]) => Promise<Outcome[]>,
): Promise<Outcome[]> {
  const ids = await products.idsBySku(items.map(({ sku }) => sku));
  const found = items.flatMap((item) => {
    const productId = ids.get(item.sku);
    return productId === undefined ? [] : { ...item, productId };
  });
  const outcomes = found.length > 0 ? await write(found) : [];
  return items.map(({ sku }) =>
    ids.has(sku)
      ? (outcomes.shift() ?? [])
      : new FieldError('sku', 'There is no product with the SKU "%1".', sku),
  );
}
