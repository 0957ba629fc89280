import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { allRegions, findRegion } from '#modules/Directory/Api/countries';
import {
  inPages,
  type Exporter,
  type ExportRow,
  type ExportSheet,
} from '#modules/ImportExport/Api/Exporters';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords, onlyRow, type Outcome } from '#modules/ImportExport/Api/importRecords';
import {
  CellError,
  readBoolean,
  readCell,
  requireCell,
  type Row,
  type Table,
} from '#modules/ImportExport/Api/table';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { TaxRates, type TaxRate, type TaxRateInput } from '#modules/Tax/Api/TaxRates';

const PAGE_SIZE = 1_000;
const HEADINGS = [
  'Code',
  'Country',
  'State',
  'Zip/Post Code',
  'Rate',
  'Zip/Post is Range',
  'Range From',
  'Range To',
];
const PATTERNS = {
  state: /^(state|region)/,
  zip: /^(zip|post)(?!.*range)/,
  isRange: /is_range$/,
  from: /^(range|zip)_from$/,
  to: /^(range|zip)_to$/,
};
type Columns = Record<keyof typeof PATTERNS, string>;

/** A column that is not understood might narrow its rates, so it refuses the file. @throws UserError */
function columnsOf({ columns }: Table, stores: readonly Store[]): Columns {
  const others = columns.filter((column) => !stores.some(({ code }) => code.toLowerCase() === column));
  const found = Object.entries(PATTERNS).map(([name, pattern]) => [
    name,
    others.find((one) => pattern.test(one)) ?? '',
  ]);
  const known = ['code', 'country', 'rate', ...found.map(([, column]) => column)];
  const unknown = others.find((column) => !known.includes(column));
  if (unknown) {
    throw new UserError(
      'The column "%1" is neither a part of a tax rate nor the code of a store view.',
      unknown,
    );
  }
  return Object.fromEntries(found) as Columns;
}

function readPostcode(text: string, country: string): string {
  if (country !== 'US' || !/^\d{3,4}$/.test(text)) return text;
  throw new UserError('The ZIP code "%1" has lost its leading zeros. Format the column as text.', text);
}

function readBound(text: string): number {
  if (/^\d{1,9}(\.0)?$/.test(text)) return Number(text);
  throw new UserError('"%1" is not a postal code of digits.', text);
}

async function readRate(
  row: Row,
  table: Table,
  columns: Columns,
  stores: readonly Store[],
): Promise<TaxRateInput> {
  const country = requireCell(row, 'country', (text) => text.toUpperCase());
  const state = row.cells.get(columns.state) ?? '*';
  const regionId = state === '*' ? 0 : (await findRegion(country, state))?.id;
  if (regionId === undefined) {
    throw new CellError(row.line, columns.state, '"%1" is not a region of %2.', state, country);
  }
  const [zipFrom, zipTo] = [readCell(row, columns.from, readBound), readCell(row, columns.to, readBound)];
  return {
    code: requireCell(row, 'code', String),
    taxCountryId: country,
    taxRegionId: regionId,
    taxPostcode: readCell(row, columns.zip, (text) => readPostcode(text, country)),
    zipIsRange: Number(readCell(row, columns.isRange, readBoolean) ?? Boolean(zipFrom || zipTo)),
    zipFrom,
    zipTo,
    rate: requireCell(row, 'rate', (text) => table.numbers.read(text.replace(/\s*%$/, ''))),
    titles: stores.map(({ id, code }) => ({ storeId: id, value: row.cells.get(code.toLowerCase()) ?? '' })),
  };
}

/** Magento's file of tax rates. A rate is known by its code. */
export default class RateFile implements Importer, Exporter {
  static inject = { rates: TaxRates, stores: Stores };
  readonly resource = 'Cerise_Tax::manage_tax';
  readonly behaviors = ['append', 'delete'] as const;
  readonly requiredColumns = ['code'];

  constructor(private readonly deps: Deps<typeof RateFile>) {}

  label(): string {
    return __('Tax rates');
  }

  async execute(run: ImportRun): Promise<void> {
    const identity = { subjectColumn: 'code', keyOf: (row: Row) => requireCell(row, 'code', String) };
    if (run.behavior === 'delete') {
      return importRecords(run, {
        ...identity,
        read: ([row]) => identity.keyOf(row),
        write: (codes) => this.delete(codes),
      });
    }

    const stores = await this.deps.stores.list();
    const columns = columnsOf(run.table, stores);
    await importRecords(run, {
      ...identity,
      numberColumns: ['rate'],
      fieldColumns: { taxCountryId: 'country', taxPostcode: columns.zip, zipFrom: columns.from },
      read: (rows) => readRate(onlyRow(rows), run.table, columns, stores),
      write: async (rates) =>
        (await this.deps.rates.saveMany(rates)).map(
          (result) => result.error ?? (result.isNew ? 'created' : 'updated'),
        ),
    });
  }

  async open(): Promise<ExportSheet> {
    const stores = await this.deps.stores.list();
    return {
      columns: [...HEADINGS, ...stores.map(({ code }) => code)],
      numberColumns: ['Rate'],
      batches: this.batches(stores),
    };
  }

  private async delete(codes: readonly string[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const code of codes) {
      const rate = await db().taxRate.findUnique({ where: { code } });
      if (rate) await this.deps.rates.deleteById(rate.id);
      outcomes.push(rate ? 'deleted' : new UserError('There is no tax rate "%1".', code));
    }
    return outcomes;
  }

  private async *batches(stores: readonly Store[]): AsyncGenerator<ExportRow[]> {
    const regions = new Map((await allRegions()).map(({ id, code }) => [id, code]));
    const rowOf = ({
      code,
      taxCountryId,
      taxRegionId,
      taxPostcode,
      rate,
      zipFrom,
      zipTo,
      titles,
    }: TaxRate): ExportRow => {
      const isRange = typeof zipFrom === 'number';
      const state = regions.get(taxRegionId) ?? '*';
      const cells = [
        code,
        taxCountryId,
        state,
        isRange ? '' : taxPostcode,
        String(Number(rate)),
        isRange,
        zipFrom,
        zipTo,
      ];
      return Object.fromEntries([
        ...HEADINGS.map((heading, index) => [heading, cells[index]] as const),
        ...stores.map(
          (store) => [store.code, titles.find(({ storeId }) => storeId === store.id)?.value] as const,
        ),
      ]);
    };
    let currentPage = 0;
    const sortOrders = [{ field: 'code', direction: 'ASC' as const }];
    const next = async (): Promise<TaxRate[]> =>
      (await this.deps.rates.getList({ sortOrders, pageSize: PAGE_SIZE, currentPage: ++currentPage })).items;
    for await (const rates of inPages(next)) yield rates.map(rowOf);
  }
}
