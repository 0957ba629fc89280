import { stringify } from 'csv-stringify/sync';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { Stores } from '#modules/Store/Api/Stores';
import { activeCondition, CONDITION_COLUMNS } from '../../../Model/Tablerate/conditions';

/** The rates that a website uses, as a file that can be imported again. Without rates it is a template. */
export default class Export extends Controller {
  static resource = 'Cerise_OfflineShipping::tablerate';
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof Export>;

  async execute(request: HttpRequest): Promise<Result> {
    const websiteId = request.idParam('website');
    const store = (await this.deps.stores.list()).find((candidate) => candidate.websiteId === websiteId);
    if (!store) throw new NotFoundError('This website has no store view.');

    const conditionName = activeCondition(store);
    const rates = await db().tableRate.findMany({
      where: { websiteId, conditionName },
      orderBy: { id: 'asc' },
    });
    const header = [
      'Country',
      'Region/State',
      'Zip/Postal Code',
      CONDITION_COLUMNS[conditionName].heading,
      'Shipping Price',
    ];
    const rows = rates.map(({ countryId, regionCode, postcode, conditionValue, price }) =>
      [countryId, regionCode, postcode, conditionValue, price].map(String),
    );
    const headers = {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="tablerates.csv"',
    };
    return new Response(stringify([header, ...rows]), { headers });
  }
}
