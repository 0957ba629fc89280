import { json, type HttpRequest, type Result } from '#framework/http';
import { __, formatNumber } from '#framework/i18n';
import { TaskController } from '../../../Model/Admin/TaskController';

export default class Progress extends TaskController {
  async execute(request: HttpRequest): Promise<Result> {
    const { status, result } = await this.deps.tasks.get(request.idParam('id'));
    const { done, total } = result;
    const start = status === 'waiting' ? __('Waiting to start…') : __('Reading the file…');
    const text = total > 0 ? __('%1 of %2', formatNumber(done), formatNumber(total)) : start;
    return json({ isOver: status === 'finished' || status === 'failed', done, total, text });
  }
}
