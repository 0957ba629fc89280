import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { BUNDLE, bundleOf, type BundleOption } from '#modules/Bundle/Api/bundle';
import { readEntries, writeEntries } from '#modules/CatalogImportExport/Api/cellText';
import { claimType, EntryCells, titlePairs, type Entry } from '#modules/CatalogImportExport/Api/Entry';
import type {
  ColumnReader,
  ProductBatch,
  ProductCells,
  ProductColumns,
} from '#modules/CatalogImportExport/Api/productColumns';
import { readChoice, type Row } from '#modules/ImportExport/Api/table';
import { Stores, type Store } from '#modules/Store/Api/Stores';

const VALUES = 'bundle_values';
const PRICE_TYPE = 'bundle_price_type';
const DISCOUNT = 'bundle_discount_percent';
const KEYS = 'name type required sku price price_type default default_qty can_change_qty';

/** Only Magento writes these. There, a bundle's special price is the percentage that is paid. */
const MAGENTO_COLUMNS = [
  'bundle_price_view',
  'bundle_sku_type',
  'bundle_weight_type',
  'bundle_shipment_type',
];

const INPUTS = {
  select: 'select',
  dropdown: 'select',
  radio: 'radio',
  radiobutton: 'radio',
  checkbox: 'checkbox',
  multi: 'multi',
  multiselect: 'multi',
};
const PRICE_TYPES = Object.entries({ dynamic: 'dynamic', fixed: 'fixed' });

function readOptions(entries: readonly Entry[]): object[] {
  const options = new Map<string, { selections: object[] }>();
  for (const entry of entries) {
    const type = entry.choice('type', INPUTS);
    const head = { ...entry.title('name'), type, isRequired: entry.flag('required') };
    const key = `${type}/${head.title}`;
    const option = options.get(key) ?? { ...head, selections: [] };
    options.set(key, option);
    option.selections.push({
      sku: entry.required('sku'),
      qty: entry.number('default_qty'),
      price: entry.number('price'),
      priceType: entry.choice('price_type', { fixed: 'fixed', percent: 'percent' }),
      isDefault: entry.flag('default'),
      canChangeQty: entry.flag('can_change_qty'),
    });
  }
  return [...options.values()];
}

function writeOptions(options: readonly BundleOption[], stores: readonly Store[]): string {
  const entries = options.flatMap((option) =>
    option.selections.map((selection) => ({
      ...titlePairs('name', option, stores),
      type: option.type,
      required: option.isRequired,
      sku: selection.sku,
      price: selection.price,
      default: selection.isDefault,
      default_qty: selection.qty,
      price_type: selection.priceType,
      can_change_qty: selection.canChangeQty,
    })),
  );
  return writeEntries(entries);
}

/** One entry for each product that an option offers. */
export default class BundleColumns implements ProductColumns {
  static inject = { stores: Stores };
  readonly columns = [PRICE_TYPE, DISCOUNT, VALUES];
  readonly numberColumns = [DISCOUNT];

  constructor(private readonly deps: Deps<typeof BundleColumns>) {}

  dependencies(row: Row, separator: string): { skus: string[] } {
    return {
      skus: readEntries(row.cells.get(VALUES) ?? '', separator).flatMap((pairs) => pairs.get('sku') ?? []),
    };
  }

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const cells = new EntryCells(batch, await this.deps.stores.list());
    return (record, { input }) => {
      const options = cells.read(record, VALUES, KEYS, (entries) => {
        claimType(input, BUNDLE);
        return readOptions(entries);
      });
      const priceType = record.value(PRICE_TYPE, (text) => readChoice(text, PRICE_TYPES));
      const discountPercent = record.value(DISCOUNT, batch.table.numbers.read);
      if (!options && !priceType && !discountPercent) return;
      input.extensionAttributes = {
        ...input.extensionAttributes,
        [BUNDLE]: { options, priceType, discountPercent },
      };

      const isMagentos = record.rows.some((row) => MAGENTO_COLUMNS.some((column) => row.cells.has(column)));
      for (const scope of isMagentos ? [input, ...Object.values(input.storeViews ?? {})] : []) {
        const { special_price: percentage, ...others } = scope.attributes ?? {};
        if (!percentage) continue;
        scope.attributes = others;
        batch.warn(
          __(
            "The special price of %1 is left out: Magento gives a bundle's as a percentage. Set it on the product.",
            record.sku,
          ),
        );
      }
    };
  }

  async openExport(): Promise<ProductCells> {
    const stores = await this.deps.stores.list();
    return {
      columns: this.columns,
      numberColumns: this.numberColumns,
      begin: () => (product, rowOf) => {
        if (product.typeId !== BUNDLE) return;
        const { priceType, discountPercent, options } = bundleOf(product);
        Object.assign(rowOf(), {
          [PRICE_TYPE]: priceType,
          [DISCOUNT]: discountPercent,
          [VALUES]: writeOptions(options, stores),
        });
      },
    };
  }
}
