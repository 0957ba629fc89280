import { query, sql } from '#framework/db';
import type { Configurable } from '../Api/configurable';

export interface Configuration extends Configurable {
  id: number;
  children: { id: number; sku: string; typeId: string }[];
}

/** The stored axes and children of products, in one statement. */
export async function loadConfigurations(ids: readonly number[]): Promise<Map<number, Configuration>> {
  if (ids.length === 0) return new Map();
  const rows = await query<Configuration>(sql`
    SELECT parent.id,
      (SELECT coalesce(json_agg(json_build_object('attributeId', attribute_id, 'code', code, 'label', axis.label) ORDER BY position), '[]')
        FROM catalog_product_super_attribute axis JOIN eav_attribute ON eav_attribute.id = attribute_id
        WHERE product_id = parent.id) AS axes,
      (SELECT coalesce(json_agg((SELECT json_build_object('id', id, 'sku', sku, 'typeId', type_id)
          FROM catalog_product WHERE id = child_id) ORDER BY child_id), '[]')
        FROM catalog_product_super_link WHERE parent_id = parent.id) AS children
    FROM unnest(${ids}::int[]) AS parent(id)`);
  return new Map(rows.map((row) => [row.id, row]));
}
