import { query, sql } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { Meta, UiConfig } from '#framework/ui-component';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { PRODUCTS_WITH_VALUES, THUMBNAIL, THUMBNAIL_WIDTH, valueOf } from '../Ui/productSql';
import { field, rows } from './formMeta';

/** A product in a picker. @api */
export interface ProductRow {
  id: number;
  sku: string;
  name: string;
  price: string | null;
  /** A URL, or empty. */
  thumbnail: string;
}

/** @api */
export interface ProductPicker {
  /** The key of the rows in the form's data. */
  name: string;
  /** Of the search box. */
  label: string;
  notice?: string;
  /** The product types to offer. The default is all. */
  types?: readonly string[];
  exceptId?: number;
  /** Further fields of each row. */
  fields?: Meta;
  /** Added to the configuration of the `dynamicRows`. */
  rows?: UiConfig;
}

/** A search box, and the ordered list of the products that were chosen in it. @api */
export function productPicker(picker: ProductPicker): Meta {
  const { name, label, types, exceptId, fields = {} } = picker;
  const search = field('searchableSelect', {
    label,
    notice: picker.notice ?? '',
    additionalClasses: 'catalog-search',
    component: 'Cerise_Catalog/js/form/product-search',
    placeholder: __('Search by name or SKU'),
    searchUrl: adminUrl('catalog/product/search', { types: types?.join(','), except: exceptId }),
    rowsName: name,
  });
  const product = field('text', {
    label: __('Product'),
    labelVisible: Object.keys(fields).length > 0,
    component: 'Cerise_Catalog/js/form/product-cell',
    dataScope: 'name',
  });
  const config = {
    additionalClasses: 'catalog-picked',
    addButton: false,
    columnsHeader: Object.keys(fields).length > 0,
    ...picker.rows,
  };
  return { [`${name}Search`]: search, [name]: rows(config, { product, ...fields }) };
}

/** In the order given. Unknown ids are left out. @api */
export async function productRows(ids: readonly number[]): Promise<ProductRow[]> {
  const found = await query<ProductRow>(sql`
    SELECT product.id, product.sku, ${valueOf('name')} AS name, ${valueOf('price')} AS price, ${THUMBNAIL} AS thumbnail
    FROM ${PRODUCTS_WITH_VALUES}
    JOIN unnest(${ids}::int[]) WITH ORDINALITY AS wanted(id, place) ON wanted.id = product.id
    ORDER BY wanted.place`);
  return found.map((row) => ({
    ...row,
    thumbnail: row.thumbnail ? pictureUrl(row.thumbnail, THUMBNAIL_WIDTH) : '',
  }));
}
