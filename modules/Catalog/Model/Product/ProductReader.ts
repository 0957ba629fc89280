import { currentStore } from '#framework/context';
import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { EntityHandlers } from '#modules/Eav/Api/EntityHandlers';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { Stock } from '#modules/Inventory/Api/Stock';
import { IMAGE_ROLES, PRODUCT, STATUS, VISIBILITY, type Product } from '../../Api/product';
import { isId } from '../ids';

type Row = Omit<
  Product,
  'name' | 'isEnabled' | 'visibility' | 'attributes' | 'stock' | 'extensionAttributes'
>;

function readRows(ids: readonly number[]): Promise<Row[]> {
  return query<Row>(sql`
    SELECT id, sku, type_id AS "typeId", attribute_set_id AS "attributeSetId", version,
      created_at AS "createdAt", updated_at AS "updatedAt",
      (SELECT request_path FROM url_rewrite WHERE entity_type = ${PRODUCT} AND entity_id = product.id
        AND store_id = ${currentStore().id} AND redirect_type = 0) AS "urlPath",
      ARRAY(SELECT website_id FROM catalog_product_website WHERE product_id = product.id ORDER BY 1) AS "websiteIds",
      (SELECT coalesce(json_agg(json_build_object('categoryId', category_id, 'position', position) ORDER BY category_id), '[]')
        FROM catalog_category_product WHERE product_id = product.id) AS categories,
      (SELECT coalesce(json_agg(json_build_object('id', id, 'file', file, 'label', label, 'isDisabled', is_disabled) ORDER BY position), '[]')
        FROM catalog_product_gallery WHERE product_id = product.id) AS gallery,
      (SELECT coalesce(json_agg(json_build_object('type', type, 'productId', linked_id,
          'sku', linked.sku, 'typeId', linked.type_id) ORDER BY type, position), '[]')
        FROM catalog_product_link JOIN catalog_product linked ON linked.id = linked_id
        WHERE product_id = product.id) AS links,
      (SELECT coalesce(json_agg(json_build_object('websiteId', website_id, 'customerGroupId', customer_group_id,
          'qty', qty, 'type', type, 'value', trim_scale(value)::text) ORDER BY qty, id), '[]')
        FROM catalog_product_tier_price WHERE product_id = product.id) AS "tierPrices"
    FROM catalog_product product WHERE id = ANY(${ids}) ORDER BY id`);
}

/** Assembles products for the current store view in three statements, plus those of the read handlers. */
export default class ProductReader {
  static inject = { values: EntityValues, stock: Stock, handlers: EntityHandlers };
  constructor(private readonly deps: Deps<typeof ProductReader>) {}

  async read(wanted: readonly number[]): Promise<Map<number, Product>> {
    const ids = wanted.filter(isId);
    const products = new Map<number, Product>();
    if (ids.length === 0) return products;

    const [rows, values, stockItems] = await Promise.all([
      readRows(ids),
      this.deps.values.read(PRODUCT, ids),
      this.deps.stock.getMany(ids),
    ]);
    for (const row of rows) {
      const attributes = values.get(row.id);
      const stock = stockItems.get(row.id);
      if (!attributes || !stock) continue;
      products.set(row.id, {
        ...row,
        name: String(attributes['name'] ?? row.sku),
        isEnabled: attributes['status'] === STATUS.enabled,
        visibility: Number(attributes['visibility'] ?? VISIBILITY.none),
        gallery: row.gallery.map((entry) => ({
          ...entry,
          roles: IMAGE_ROLES.filter((role) => attributes[role] === entry.file),
        })),
        attributes,
        stock,
        extensionAttributes: {},
      });
    }
    await this.deps.handlers.read(PRODUCT, [...products.values()]);
    return products;
  }
}
