import { DateTime } from 'luxon';
import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { currentTimeZone } from '#framework/i18n';
import { requireResource } from '#modules/Backend/Api/access';
import { noteChange } from '#modules/Backend/Api/changes';
import { download } from '#modules/Ui/Api/spreadsheet';
import { Exporters } from '../../../Api/Exporters';
import { Spool } from '../../../Api/Spool';
import { orBack } from '../../../Model/Admin/orBack';
import { EXPORT_RESOURCE } from '../../../Model/Admin/task';

/** Writes the whole file before any of it is sent, so that a refusal is a message and not a broken download. */
async function completed(chunks: AsyncIterable<Uint8Array>): Promise<AsyncGenerator<Uint8Array>> {
  const spool = new Spool();
  const pieces: number[] = [];
  try {
    for await (const chunk of chunks) pieces.push(spool.add(chunk));
  } catch (error) {
    spool.close();
    throw error;
  }
  return (async function* () {
    try {
      for (const piece of pieces) yield spool.get(piece);
    } finally {
      spool.close();
    }
  })();
}

/** A POST, so that the action log shows who took the data. */
export default class Download extends Controller {
  static methods = ['POST'];
  static resource = EXPORT_RESOURCE;
  static inject = { exporters: Exporters };
  declare protected readonly deps: Deps<typeof Download>;

  execute(request: HttpRequest): Promise<Result> {
    return orBack(async () => {
      const kind = request.param('kind') ?? '';
      const format = request.param('format') === 'xlsx' ? 'xlsx' : 'csv';
      await requireResource(this.deps.exporters.get(kind).resource);
      const chunks = await this.deps.exporters.open(kind, format, { website: request.param('website') });
      await noteChange({ entity: 'export', label: kind, after: { format } });
      const today = DateTime.now().setZone(currentTimeZone()).toISODate();
      return download(`${kind}_${today}`, format, format === 'xlsx' ? await completed(chunks) : chunks);
    });
  }
}
