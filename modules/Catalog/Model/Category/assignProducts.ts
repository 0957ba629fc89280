import { z } from 'zod';
import { execute, query, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import { parseInput } from '#framework/webapi';

const assignmentsSchema = z.object({
  products: z.array(z.object({ productId: z.int32(), position: z.int32() })),
});

export interface Assignment {
  productId: number;
  position: number;
}

export function assignmentsOf(categoryIds: readonly number[]): Promise<Assignment[]> {
  return query<Assignment>(sql`
    SELECT product_id AS "productId", position FROM catalog_category_product
    WHERE category_id = ANY(${categoryIds}) ORDER BY position, product_id`);
}

/** Makes these the category's products. @returns The products that came, went or moved. */
export async function assignProducts(categoryId: number, given: readonly Assignment[]): Promise<number[]> {
  const toMap = (list: readonly Assignment[]): Map<number, number> =>
    new Map(list.map(({ productId, position }) => [productId, position]));
  const wanted = toMap(parseInput(assignmentsSchema, { products: given }).products);
  const stored = toMap(await assignmentsOf([categoryId]));
  const changed = [...new Set([...wanted.keys(), ...stored.keys()])].filter(
    (id) => wanted.get(id) !== stored.get(id),
  );

  // A product form that is open now would undo this change, so its version must not fit any more.
  const found = await query<{ id: number }>(sql`
    UPDATE catalog_product SET version = version + 1, updated_at = now()
    WHERE id IN (SELECT id FROM catalog_product WHERE id = ANY(${changed}) ORDER BY id FOR NO KEY UPDATE) RETURNING id`);
  const foundIds = new Set(found.map(({ id }) => id));
  const unknown = changed.find((id) => !foundIds.has(id));
  if (unknown !== undefined) throw new FieldError('products', 'There is no product with the id %1.', unknown);

  const placed = changed.filter((id) => wanted.has(id));
  await execute(
    sql`DELETE FROM catalog_category_product WHERE category_id = ${categoryId} AND product_id = ANY(${changed})`,
  );
  await execute(sql`
    INSERT INTO catalog_category_product (category_id, product_id, position)
    SELECT ${categoryId}, * FROM unnest(${placed}::int[], ${placed.map((id) => wanted.get(id))}::int[])`);
  return changed;
}
