import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { currentEntry } from '../../../Block/Entry';

export default class View extends Controller {
  static resource = 'Cerise_AdminLog::log';

  async execute(request: HttpRequest): Promise<Result> {
    const entry = await db().adminLogEntry.findUnique({ where: { id: request.idParam('id') ?? 0 } });
    if (!entry) throw new NotFoundError('There is no such log entry.');
    currentEntry.set(entry);
    return page({ title: __('Log entry #%1', entry.id) });
  }
}
