import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { Products } from '#modules/Catalog/Api/Products';
import type { Exporter, ExportOptions, ExportRow, ExportSheet } from '#modules/ImportExport/Api/Exporters';
import { Stores } from '#modules/Store/Api/Stores';
import { ProductColumnPool } from '../Api/ProductColumnPool';
import type { ColumnWriter, ProductCells } from '../Api/productColumns';
import { productPages } from './skuRows';

export default class ProductExporter implements Exporter {
  static inject = { products: Products, stores: Stores, columns: ProductColumnPool };
  readonly resource = 'Cerise_Catalog::products';

  constructor(private readonly deps: Deps<typeof ProductExporter>) {}

  label(): string {
    return __('Products');
  }

  async open(options: ExportOptions): Promise<ExportSheet> {
    const parts: ProductCells[] = [];
    for (const handler of this.deps.columns.all()) {
      if (handler.openExport) parts.push(await handler.openExport(options));
    }
    return {
      columns: [...new Set(['sku', 'store_view_code', ...parts.flatMap(({ columns }) => columns)])],
      numberColumns: parts.flatMap(({ numberColumns = [] }) => numberColumns),
      batches: this.batches(parts),
    };
  }

  private async *batches(parts: readonly ProductCells[]): AsyncGenerator<ExportRow[]> {
    const codes = new Map((await this.deps.stores.list()).map(({ id, code }) => [id, code]));
    for await (const page of productPages()) {
      const byId = await this.deps.products.getMany(page.map(({ id }) => id));
      const products = page.flatMap(({ id }) => byId.get(id) ?? []);
      const writers: ColumnWriter[] = [];
      for (const part of parts) writers.push(await part.begin(products));

      const batch: ExportRow[] = [];
      for (const product of products) {
        const rows: Record<string, ExportRow> = {};
        const rowOf = (storeId = 0): ExportRow => {
          const code = codes.get(storeId) ?? '';
          return (rows[`:${code}`] ??= { sku: product.sku, store_view_code: code });
        };
        for (const write of writers) await write(product, rowOf);
        for (const key of Object.keys(rows).sort()) batch.push(rows[key] as ExportRow);
      }
      yield batch;
    }
  }
}
