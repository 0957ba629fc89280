import { sql, type Sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { isNumeric } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { stockDefaults } from '#modules/Inventory/Api/stockRules';
import type { Row } from '#modules/Ui/Api/DataProvider';
import {
  SqlListingProvider,
  type ListingField,
  type ListingSource,
} from '#modules/Ui/Api/SqlListingProvider';
import { PRODUCT } from '../../Api/product';
import { ProductTypes } from '../../Api/ProductTypes';
import { hasNameOrSkuLike, PRODUCTS_WITH_VALUES, THUMBNAIL, THUMBNAIL_WIDTH, valueOf } from '../productSql';

/** Products with their default-scope values. */
export default class ProductListing extends SqlListingProvider {
  static override inject = {
    ...SqlListingProvider.inject,
    types: ProductTypes,
    attributes: Attributes,
    values: EntityValues,
  };
  declare protected readonly deps: Deps<typeof ProductListing>;

  protected async source(): Promise<ListingSource> {
    const { applyTo } = await this.deps.attributes.get(PRODUCT, 'price');
    const hasPrice = applyTo.length > 0 ? sql`product.type_id = ANY(${applyTo})` : sql`TRUE`;
    return {
      from: sql`${PRODUCTS_WITH_VALUES} LEFT JOIN inventory_stock_item stock ON stock.product_id = product.id`,
      search: hasNameOrSkuLike,
      fields: {
        ...(await this.addedAttributes()),
        entity_id: { expression: sql`product.id`, type: 'number' },
        thumbnail: { expression: THUMBNAIL },
        name: { expression: valueOf('name') },
        sku: { expression: sql`product.sku` },
        type_id: { expression: sql`product.type_id` },
        attribute_set_id: { expression: sql`product.attribute_set_id`, type: 'number' },
        price: {
          expression: sql`CASE WHEN ${hasPrice} THEN ${valueOf('price')}::numeric END`,
          type: 'number',
        },
        qty: {
          expression: sql`CASE WHEN ${this.hasQuantity()} THEN trim_scale(stock.qty) END`,
          type: 'number',
        },
        status: { expression: sql`${valueOf('status')}::int`, type: 'number' },
        visibility: { expression: sql`${valueOf('visibility')}::int`, type: 'number' },
        updated_at: { expression: sql`product.updated_at`, type: 'date' },
      },
    };
  }

  protected override complete(rows: Row[]): Row[] {
    return rows.map(({ thumbnail, ...row }) => ({
      ...row,
      thumbnail: thumbnail ? pictureUrl(String(thumbnail), THUMBNAIL_WIDTH) : '',
    }));
  }

  /** The attributes that columns ask for with `addField`. A multiselect is comma-joined. */
  private async addedAttributes(): Promise<ListingSource['fields']> {
    const fields: Record<string, ListingField> = {};
    for (const attribute of await this.deps.attributes.list(PRODUCT)) {
      if (!this.addedFields.has(attribute.code)) continue;
      const text = this.deps.values.expression(attribute, sql`product.id`);
      fields[attribute.code] = isNumeric(attribute)
        ? { expression: sql`(${text})::numeric`, type: 'number' }
        : { expression: text };
    }
    return fields;
  }

  protected hasQuantity(): Sql {
    return sql`product.type_id <> ALL(${this.deps.types.compositeIds()}::text[])
      AND coalesce(stock.manage_stock, ${stockDefaults().manageStock})`;
  }
}
