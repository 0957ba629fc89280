import { readList, writeList } from '#modules/CatalogImportExport/Api/cellText';
import { claimType } from '#modules/CatalogImportExport/Api/Entry';
import type {
  ColumnReader,
  ProductCells,
  ProductColumns,
} from '#modules/CatalogImportExport/Api/productColumns';
import { GROUPED, groupedOf } from '#modules/GroupedProduct/Api/grouped';
import type { Row } from '#modules/ImportExport/Api/table';

const COLUMN = 'associated_skus';

function readItem(text: string): { sku: string; qty?: string } {
  const [, sku = text, qty] = /^(.*?)\s*=\s*([\d.]*)$/.exec(text) ?? [];
  return { sku, qty: qty || undefined };
}

/** `A=2,B=1`: the products of a group, with the quantities that its page starts with. */
export default class GroupedColumns implements ProductColumns {
  readonly columns = [COLUMN];

  dependencies(row: Row, separator: string): { skus: string[] } {
    return { skus: readList(row.cells.get(COLUMN) ?? '', separator).map((text) => readItem(text).sku) };
  }

  begin(): ColumnReader {
    return (record, { input }) => {
      const items = record.list(COLUMN, (text) => {
        claimType(input, GROUPED);
        return readItem(text);
      });
      if (items.length > 0) {
        input.extensionAttributes = { ...input.extensionAttributes, [GROUPED]: { items } };
      }
    };
  }

  openExport(): ProductCells {
    return {
      columns: this.columns,
      begin: () => (product, rowOf) => {
        rowOf()[COLUMN] = writeList(groupedOf(product).items.map(({ sku, qty }) => `${sku}=${qty}`));
      },
    };
  }
}
