import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import {
  inPages,
  type Exporter,
  type ExportOptions,
  type ExportRow,
  type ExportSheet,
} from '#modules/ImportExport/Api/Exporters';
import { Stores } from '#modules/Store/Api/Stores';
import { activeCondition, CONDITION_COLUMNS } from './conditions';
import { websiteOf } from './websiteOf';

const PAGE_SIZE = 5_000;

/** One website's rates for one condition: the one in use, unless only another has rates. */
export default class RateExporter implements Exporter {
  static inject = { stores: Stores };
  readonly resource = 'Cerise_OfflineShipping::tablerate';
  readonly isForOneWebsite = true;

  constructor(private readonly deps: Deps<typeof RateExporter>) {}

  label(): string {
    return __('Table rates');
  }

  async open(options: ExportOptions): Promise<ExportSheet> {
    const { id: websiteId } = await websiteOf(this.deps.stores, options.website);
    const active = activeCondition(
      (await this.deps.stores.list()).find((store) => store.websiteId === websiteId),
    );
    const groups = await db().tableRate.groupBy({ by: ['conditionName'], where: { websiteId } });
    const used = groups.map(({ conditionName }) => conditionName as typeof active).sort();
    const conditionName = used.includes(active) ? active : (used[0] ?? active);
    const { heading } = CONDITION_COLUMNS[conditionName];

    let skip = -PAGE_SIZE;
    const next = async (): Promise<ExportRow[]> => {
      const where = { websiteId, conditionName };
      const rates = await db().tableRate.findMany({
        where,
        orderBy: { id: 'asc' },
        skip: (skip += PAGE_SIZE),
        take: PAGE_SIZE,
      });
      return rates.map((rate) => ({
        Country: rate.countryId,
        'Region/State': rate.regionCode,
        'Zip/Postal Code': rate.postcode,
        [heading]: rate.conditionValue.toFixed(),
        'Shipping Price': rate.price.toFixed(),
      }));
    };
    const numberColumns = [heading, 'Shipping Price'];
    return {
      columns: ['Country', 'Region/State', 'Zip/Postal Code', ...numberColumns],
      numberColumns,
      batches: inPages(next),
    };
  }
}
