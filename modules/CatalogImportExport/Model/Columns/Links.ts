import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { LINK_TYPES, type LinkType } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { writeList } from '../../Api/cellText';
import type { ColumnReader, ProductBatch, ProductCells, ProductColumns } from '../../Api/productColumns';
import type { ProductRecord } from '../../Api/ProductRecord';

function inOrder(record: ProductRecord, type: LinkType, skus: string[]): string[] {
  const positions = record.list(`${type}_position`, Number);
  const positionOf = (sku: string): number => positions[skus.indexOf(sku)] ?? Infinity;
  return skus.toSorted((one, other) => positionOf(one) - positionOf(other) || 0);
}

/** Related products, up-sells and cross-sells. */
export default class Links implements ProductColumns {
  static inject = { products: Products };
  readonly columns = LINK_TYPES.flatMap((type) => [`${type}_skus`, `${type}_position`]);

  constructor(private readonly deps: Deps<typeof Links>) {}

  openExport(): ProductCells {
    return {
      columns: LINK_TYPES.map((type) => `${type}_skus`),
      begin: () => (product, rowOf) => {
        for (const type of LINK_TYPES) {
          const links = product.links.filter((link) => link.type === type);
          rowOf()[`${type}_skus`] = writeList(links.map(({ sku }) => sku));
        }
      },
    };
  }

  async begin({ records, source }: ProductBatch): Promise<ColumnReader> {
    const named = records.flatMap((record) =>
      LINK_TYPES.flatMap((type) => record.list(`${type}_skus`, String)),
    );
    const inShop = await this.deps.products.idsBySku(named.filter((sku) => !source.has(sku)));
    const checked = (sku: string): string => {
      if (source.has(sku) || inShop.has(sku)) return sku;
      throw new UserError('The SKU "%1" is neither in the shop nor in the file.', sku);
    };
    return (record, { input }) => {
      for (const type of LINK_TYPES) {
        const skus = record.list(`${type}_skus`, checked);
        if (skus.length > 0) input.links = { ...input.links, [type]: inOrder(record, type, skus) };
      }
    };
  }
}
