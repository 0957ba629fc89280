import { query, sql } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { CATEGORY } from '#modules/Catalog/Api/Categories';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { joinMentions, type PictureUse, type UsageSource } from '../../Api/UsageSource';

/** Products' galleries, and every attribute of a product or category in every scope, descriptions included. */
export default class Catalog implements UsageSource {
  async find(files: readonly string[]): Promise<PictureUse[]> {
    const rows = await query<{
      file: string;
      entity_type: string;
      entity_id: number;
      name: string | null;
    }>(sql`
      SELECT found.*, named.data ->> 'name' AS name
      FROM (
        SELECT file, ${PRODUCT}::text AS entity_type, product_id AS entity_id
        FROM catalog_product_gallery WHERE file = ANY(${[...files]})
        UNION
        SELECT used.file, v.entity_type, v.entity_id
        FROM eav_value v ${joinMentions(sql`v.data`, files)}
        WHERE v.entity_type IN (${PRODUCT}, ${CATEGORY})
      ) found
      LEFT JOIN eav_value named ON named.entity_type = found.entity_type AND named.entity_id = found.entity_id
        AND named.website_id = 0 AND named.store_id = 0
      ORDER BY found.entity_type, name`);
    return rows.map(({ file, entity_type: entityType, entity_id: id, name }) => ({
      file,
      type: entityType === PRODUCT ? __('Product') : __('Category'),
      label: name ?? `#${id}`,
      url: adminUrl(entityType === PRODUCT ? 'catalog/product/edit' : 'catalog/category/edit', { id }),
    }));
  }
}
