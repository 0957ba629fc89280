import { argument, pool, type Deps } from '#framework/di';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import type { ProductColumns } from '../Api/productColumns';
import type { ProductRecord } from '../Api/ProductRecord';
import { BatchWriter } from './BatchWriter';
import { SurveyedFile } from './SurveyedFile';

/** Magento's product CSV. */
export default class ProductImporter implements Importer {
  static inject = {
    products: Products,
    attributes: Attributes,
    columns: pool<ProductColumns>(),
    batchSize: argument(500),
  };
  readonly requiredColumns = ['sku'];

  constructor(private readonly deps: Deps<typeof ProductImporter>) {}

  async execute(run: ImportRun): Promise<void> {
    const handlers = Object.values(this.deps.columns).filter(Boolean);
    const source = new SurveyedFile(run, handlers, await this.deps.attributes.list(PRODUCT));
    try {
      await source.read();
      const writer = new BatchWriter(this.deps.products, handlers, source, run);
      const batch: ProductRecord[] = [];
      let done = 0;
      for (const record of source.records()) {
        batch.push(record);
        done++;
        if (batch.length < this.deps.batchSize && done < source.size) continue;
        await writer.write(batch.splice(0));
        run.report.progress(done, source.size);
      }
      await writer.finish();
    } finally {
      source.close();
    }
  }
}
