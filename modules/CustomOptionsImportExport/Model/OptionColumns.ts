import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { writeEntries } from '#modules/CatalogImportExport/Api/cellText';
import { EntryCells, titlePairs, type Entry } from '#modules/CatalogImportExport/Api/Entry';
import type {
  ColumnReader,
  ProductBatch,
  ProductCells,
  ProductColumns,
} from '#modules/CatalogImportExport/Api/productColumns';
import {
  CUSTOM_OPTIONS,
  customOptionsOf,
  isSelect,
  SELECT_INPUTS,
  TYPED_INPUTS,
  type CustomOption,
} from '#modules/CustomOptions/Api/customOptions';
import { Stores, type Store } from '#modules/Store/Api/Stores';

const COLUMN = 'custom_options';
const KEYS = 'name type required price price_type sku max_characters option_title';
const INPUTS = Object.fromEntries([...TYPED_INPUTS, ...SELECT_INPUTS].map((input) => [input, input]));

function readOptions(entries: readonly Entry[]): object[] {
  const options = new Map<string | number, { values: object[] }>();
  for (const [index, entry] of entries.entries()) {
    const type = entry.choice('type', INPUTS) ?? (entry.text('option_title') ? 'drop_down' : 'field');
    const head = { ...entry.title('name'), type, isRequired: entry.flag('required') };
    const surcharge = {
      price: entry.number('price'),
      priceType: entry.choice('price_type', { fixed: 'fixed', percent: 'percent' }),
      sku: entry.text('sku'),
    };
    if (isSelect({ type })) {
      const key = `${type}/${head.title}`;
      const option = options.get(key) ?? { ...head, values: [] };
      options.set(key, option);
      option.values.push({ ...entry.title('option_title'), ...surcharge });
    } else {
      const option = { ...head, ...surcharge, maxCharacters: entry.number('max_characters'), values: [] };
      options.set(index, option);
    }
  }
  return [...options.values()];
}

function writeOptions(options: readonly CustomOption[], stores: readonly Store[]): string {
  const entries = options.flatMap((option) =>
    (isSelect(option) ? option.values : [option]).map((value) => ({
      ...titlePairs('name', option, stores),
      type: option.type,
      required: option.isRequired,
      price: value.price,
      price_type: value.priceType,
      sku: value.sku,
      ...(isSelect(option)
        ? titlePairs('option_title', value, stores)
        : { max_characters: option.maxCharacters }),
    })),
  );
  return writeEntries(entries);
}

/** One entry for each value of a select, and one for any other option. */
export default class OptionColumns implements ProductColumns {
  static inject = { stores: Stores };
  readonly columns = [COLUMN];

  constructor(private readonly deps: Deps<typeof OptionColumns>) {}

  async begin(batch: ProductBatch): Promise<ColumnReader> {
    const cells = new EntryCells(batch, await this.deps.stores.list());
    return (record, { input }) => {
      const options = cells.read(record, COLUMN, KEYS, (entries) => {
        if (input.typeId === 'grouped') throw new UserError('A grouped product cannot have custom options.');
        return readOptions(entries);
      });
      if (options) {
        input.extensionAttributes = { ...input.extensionAttributes, [CUSTOM_OPTIONS]: { options } };
      }
    };
  }

  async openExport(): Promise<ProductCells> {
    const stores = await this.deps.stores.list();
    return {
      columns: this.columns,
      begin: () => (product, rowOf) => {
        rowOf()[COLUMN] = writeOptions(customOptionsOf(product), stores);
      },
    };
  }
}
