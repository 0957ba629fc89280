import { argument, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords } from '#modules/ImportExport/Api/importRecords';
import { ProductColumnPool } from '../Api/ProductColumnPool';
import { BatchWriter } from './BatchWriter';
import { skuOf, withProducts } from './skuRows';
import { SurveyedFile } from './SurveyedFile';
import { writeBatches } from './writeBatches';

/** Magento's product CSV. */
export default class ProductImporter implements Importer {
  static inject = {
    products: Products,
    attributes: Attributes,
    columns: ProductColumnPool,
    batchSize: argument(500),
  };
  readonly resource = 'Cerise_Catalog::products';
  readonly behaviors = ['append', 'replace', 'delete'] as const;
  readonly requiredColumns = ['sku'];

  constructor(private readonly deps: Deps<typeof ProductImporter>) {}

  label(): string {
    return __('Products');
  }

  async execute(run: ImportRun): Promise<void> {
    if (run.behavior === 'delete') return this.delete(run);
    if (run.behavior === 'replace' && run.options.skipImages) {
      throw new UserError('Replacing products while leaving pictures out would remove their pictures.');
    }
    const source = new SurveyedFile(run, this.deps.columns.all(), await this.deps.attributes.list(PRODUCT));
    try {
      await source.read();
      const writer = new BatchWriter(this.deps.products, source, run);
      await writeBatches(source, this.deps.batchSize, writer, run.report);
      await writer.finish();
    } finally {
      source.close();
    }
  }

  private delete(run: ImportRun): Promise<void> {
    const { products } = this.deps;
    return importRecords(run, {
      subjectColumn: 'sku',
      read: (rows) => ({ sku: skuOf(rows) }),
      write: (items) =>
        withProducts(products, items, async (found) => {
          await products.delete(found.map(({ productId }) => productId));
          return found.map(() => 'deleted');
        }),
    });
  }
}
