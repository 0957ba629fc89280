import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { EMPTY_VALUE } from '#modules/ImportExport/Api/table';
import { Stores } from '#modules/Store/Api/Stores';
import type { ColumnReader, ProductBatch, ProductCells, ProductColumns } from '../../Api/productColumns';
import { cellText, keyOf, plainText } from '../../Api/cellText';

/** What a product is, and where it is sold. */
export default class Identity implements ProductColumns {
  static inject = { sets: AttributeSets, stores: Stores, types: ProductTypes };
  readonly columns = ['sku', 'product_type', 'attribute_set_code', 'product_websites'];

  constructor(private readonly deps: Deps<typeof Identity>) {}

  async openExport(): Promise<ProductCells> {
    const sets = new Map((await this.deps.sets.list(PRODUCT)).map(({ id, name }) => [id, cellText(name)]));
    const websites = new Map((await this.deps.stores.websites()).map(({ id, code }) => [id, code]));
    return {
      columns: ['attribute_set_code', 'product_type', 'product_websites'],
      begin: () => (product, rowOf) => {
        const codes = product.websiteIds.map((id) => websites.get(id)).sort();
        Object.assign(rowOf(), {
          attribute_set_code: sets.get(product.attributeSetId),
          product_type: product.typeId,
          product_websites: codes.join(',') || EMPTY_VALUE,
        });
      },
    };
  }

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const { sets, stores, types } = this.deps;
    const setIds = new Map((await sets.list(PRODUCT)).map(({ id, name }) => [keyOf(name), id]));
    const websites = await stores.websites();

    const websiteId = (code: string): number => {
      const website = websites.find((candidate) => keyOf(candidate.code) === keyOf(code));
      if (website) return website.id;
      throw new UserError(
        'There is no website "%1". The shop has: %2.',
        code,
        websites.map((known) => known.code).join(', '),
      );
    };

    const typeId = (text: string): string => {
      // Asking for it refuses an unknown type here, where the column is known.
      types.get(keyOf(text));
      return keyOf(text);
    };

    return async (record, { input }) => {
      if (/^\d[.,]\d+E\+\d+$/.test(record.sku)) {
        throw new UserError(
          'A spreadsheet has rounded this SKU. Format the column as text and enter it again.',
        );
      }
      input.typeId = record.value('product_type', typeId);
      const websiteIds = record.list('product_websites', (code) =>
        code === EMPTY_VALUE ? [] : websiteId(code),
      );
      if (websiteIds.length > 0) input.websiteIds = [...new Set(websiteIds.flat())];

      const name = record.value('attribute_set_code', plainText);
      if (!name) return;
      if (!setIds.has(keyOf(name))) {
        setIds.set(keyOf(name), (await sets.save({ entityType: PRODUCT, name })).id);
        batch.define(__('Attribute sets'), name);
      }
      input.attributeSetId = setIds.get(keyOf(name));
    };
  }
}
