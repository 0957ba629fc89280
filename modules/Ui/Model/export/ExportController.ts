import { DateTime } from 'luxon';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, type HttpRequest } from '#framework/http';
import { currentTimeZone } from '#framework/i18n';
import type { UiNode } from '#framework/ui-component';
import { ANY_ADMIN } from '#modules/Backend/Api/access';
import type { UiInstance } from '../../Api/Component';
import type { ListingData } from '../../Api/DataProvider';
import { Listings } from '../../Api/Listings';
import { download, FORMATS } from '../../Api/spreadsheet';
import { UiComponents } from '../../Api/UiComponents';
import { dataColumns, labelOf } from '../columns';
import { MAX_PAGE_SIZE } from '../viewState';
import { cellOf, textCell, type Cell } from './cells';

function exportedColumns({ root, params }: UiInstance): UiNode[] {
  const columns = dataColumns(root).filter(({ config }) => config['dataType'] !== 'thumbnail');
  const wanted = params['columns'];
  if (!Array.isArray(wanted)) return columns;
  return wanted.flatMap((name) => columns.filter((column) => column.name === name));
}

/** Streams the rows that a listing's request means, a batch at a time. */
export abstract class ExportController extends Controller {
  static inject = { components: UiComponents, listings: Listings };
  static override methods = ['GET', 'POST'];
  static override resource = ANY_ADMIN;
  declare protected readonly deps: Deps<typeof ExportController>;

  protected abstract readonly format: keyof typeof FORMATS;
  protected readonly maxRows: number = Infinity;

  async execute(request: HttpRequest): Promise<Response> {
    const { format, maxRows } = this;
    const params = { excluded: 'false', ...request.params };
    const ui = await this.deps.components.open(request.param('namespace') ?? '', params);
    const ids = await this.deps.listings.selectedIds(ui.namespace, params);
    if (ids.length > maxRows) {
      throw new UserError('This format holds at most %1 rows. Export as CSV.', maxRows);
    }

    const today = DateTime.now().setZone(currentTimeZone()).toISODate();
    return download(`${ui.namespace}_${today}`, format, FORMATS[format].write(this.batches(ui, ids)));
  }

  private async *batches(listing: UiInstance, ids: string[]): AsyncGenerator<Cell[][]> {
    const { components } = this.deps;
    const columns = exportedColumns(listing);
    yield [columns.map((column) => textCell(labelOf(column)))];

    for (let start = 0; start < ids.length; start += MAX_PAGE_SIZE) {
      const batch = ids.slice(start, start + MAX_PAGE_SIZE);
      const ui = await components.describe(listing.namespace, listing.params);
      const field = ui.provider.primaryFieldName;
      ui.provider.addFilter({ field, conditionType: 'in', value: batch });
      ui.provider.setLimit(1, MAX_PAGE_SIZE);
      const { items } = (await components.loadData(ui)) as ListingData;
      const byId = new Map(items.map((row) => [String(row[field]), row]));
      const rows = batch.map((id) => byId.get(id)).filter((row) => row !== undefined);
      yield rows.map((row) => columns.map((column) => cellOf(row, column)));
    }
  }
}
