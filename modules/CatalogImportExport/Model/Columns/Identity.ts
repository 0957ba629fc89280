import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { Stores } from '#modules/Store/Api/Stores';
import type { ColumnReader, ProductBatch, ProductColumns } from '../../Api/productColumns';
import { keyOf, plainText } from '../cellText';

/** What a product is, and where it is sold. */
export default class Identity implements ProductColumns {
  static inject = { sets: AttributeSets, stores: Stores };
  readonly columns = ['sku', 'product_type', 'attribute_set_code', 'product_websites'];

  constructor(private readonly deps: Deps<typeof Identity>) {}

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const { sets, stores } = this.deps;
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

    return async (record, { input }) => {
      if (/^\d[.,]\d+E\+\d+$/.test(record.sku)) {
        throw new UserError(
          'A spreadsheet has rounded this SKU. Format the column as text and enter it again.',
        );
      }
      input.typeId = record.value('product_type', keyOf);
      const websiteIds = record.list('product_websites', websiteId);
      if (websiteIds.length > 0) input.websiteIds = [...new Set(websiteIds)];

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
