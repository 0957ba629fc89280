import { query, sql } from '#framework/db';

/** Whether a number fits an id column. One that does not names nothing. */
export function isId(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < 2 ** 31;
}

export async function findIdsBySku(skus: readonly string[]): Promise<Map<string, number>> {
  const storable = skus.filter((sku) => !sku.includes('\0'));
  if (storable.length === 0) return new Map();
  const rows = await query<{ given: string; id: number }>(sql`
    SELECT given, (SELECT id FROM catalog_product WHERE lower(sku) = lower(trim(given))) AS id
    FROM unnest(${storable}::text[]) AS given`);
  return new Map(rows.filter(({ id }) => id !== null).map(({ given, id }) => [given, id]));
}

export function inBatches<T>(items: readonly T[], size: number): T[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_item, index) => items.slice(index * size, (index + 1) * size));
}
