import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { Exporters } from '#modules/ImportExport/Api/Exporters';
import { Stores } from '#modules/Store/Api/Stores';
import { download } from '#modules/Ui/Api/spreadsheet';

/** The rates that a website uses, as a file that can be imported again. Without rates it is a template. */
export default class Export extends Controller {
  static resource = 'Cerise_OfflineShipping::tablerate';
  static inject = { stores: Stores, exporters: Exporters };
  declare protected readonly deps: Deps<typeof Export>;

  async execute(request: HttpRequest): Promise<Result> {
    const website = (await this.deps.stores.websites()).find(({ id }) => id === request.idParam('website'));
    if (!website) throw new NotFoundError('There is no such website.');
    return download(
      'tablerates',
      'csv',
      await this.deps.exporters.open('table-rates', 'csv', { website: website.code }),
    );
  }
}
