import { db } from '#framework/db';
import type { HttpRequest, Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { download } from '#modules/Ui/Api/spreadsheet';
import { inPages, type ExportRow } from '../../../Api/Exporters';
import { TaskController } from '../../../Model/Admin/TaskController';
import { writeSheet } from '../../../Model/writeSheet';

const PAGE_SIZE = 2_000;

/** Every refusal of an import, as a spreadsheet. */
export default class Errors extends TaskController {
  async execute(request: HttpRequest): Promise<Result> {
    const { id: taskId } = await this.deps.tasks.get(request.idParam('id'));
    const columns = [__('Line'), __('Column'), __('Record'), __('Cause'), __('Lines left out with it')];
    const batches = inPages<ExportRow>(async (last) => {
      const where = { taskId, id: { gt: Number(last?.['id'] ?? 0) } };
      const refusals = await db().importRefusal.findMany({ where, orderBy: { id: 'asc' }, take: PAGE_SIZE });
      return refusals.map(({ id, lines: [line, ...others], column, subject, message }) => {
        const cells = [line, column, subject, message, others.join(' ')];
        return { id, ...Object.fromEntries(columns.map((name, index) => [name, cells[index]])) };
      });
    });
    return download(`import_${taskId}_errors`, 'csv', writeSheet({ columns, batches }, 'csv'));
  }
}
