import { configFlag } from '#framework/config';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { CellError } from '#modules/ImportExport/Api/table';
import { Stores, type Website } from '#modules/Store/Api/Stores';
import { activeCondition, conditionLabel, type ConditionName } from './conditions';
import { rateColumns, rateReader, type RateColumns, type RateRow } from './rateRows';
import { websiteOf } from './websiteOf';

const MAX_ROWS = 200_000;

async function readRates({ table, report }: ImportRun, columns: RateColumns): Promise<RateRow[]> {
  let count = 0;
  for await (const { cells } of table.rows()) {
    if (++count > MAX_ROWS) throw new UserError('A table holds at most %1 rates.', MAX_ROWS);
    for (const column of [columns.value, columns.price]) table.numbers.observe(cells.get(column) ?? '');
  }

  const read = rateReader(table, columns);
  const rates: RateRow[] = [];
  const linesByKey = new Map<string, number>();
  for await (const row of table.rows()) {
    try {
      if (row.problem) throw new UserError('%1', row.problem);
      const rate = await read(row);
      const key = [rate.countryId, rate.regionCode, rate.postcode, new Decimal(rate.conditionValue)].join();
      const earlier = linesByKey.get(key);
      if (earlier) throw new UserError('Line %1 has the same destination and threshold.', earlier);
      linesByKey.set(key, row.line);
      rates.push(rate);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const column = error instanceof CellError ? error.column : undefined;
      report.refuse({ lines: [row.line], column, message: error.message });
    }
  }
  return rates;
}

/** Replaces one website's rates for the file's condition. A table with a gap would misprice, so it is all or nothing. */
export default class RateImporter implements Importer {
  static inject = { stores: Stores };
  readonly resource = 'Cerise_OfflineShipping::tablerate';
  readonly behaviors = ['replace'] as const;
  readonly requiredColumns = ['country'];

  constructor(private readonly deps: Deps<typeof RateImporter>) {}

  label(): string {
    return __('Table rates');
  }

  async execute(run: ImportRun): Promise<void> {
    const { report } = run;
    const website = await websiteOf(this.deps.stores, run.options.website);
    const columns = rateColumns(run.table);
    const rates = await readRates(run, columns);
    if (report.refusedRows > 0) {
      return report.warn(__('No rate was changed. Mend the file and import it again.'));
    }
    if (rates.length === 0) throw new UserError('The file has no rates.');

    const where = { websiteId: website.id, conditionName: columns.condition };
    await run.commit(async () => {
      await db().tableRate.deleteMany({ where });
      await db().tableRate.createMany({ data: rates.map((rate) => ({ ...rate, ...where })) });
    });
    report.created = rates.length;
    for (const reason of await this.reasonsUnused(website, columns.condition)) report.warn(reason);
  }

  private async reasonsUnused(website: Website, condition: ConditionName): Promise<string[]> {
    const store = (await this.deps.stores.list()).find(({ websiteId }) => websiteId === website.id);
    const reasons: string[] = [];
    if (!configFlag('carriers/tablerate/active', store)) {
      reasons.push(__('The rates apply once Table Rates is enabled under Delivery methods.'));
    }
    if (activeCondition(store) !== condition) {
      reasons.push(
        __('The rates apply once the condition under Delivery methods is "%1".', conditionLabel(condition)),
      );
    }
    return reasons;
  }
}
