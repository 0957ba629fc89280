import type { HttpRequest, Result } from '#framework/http';
import { page } from '#framework/layout';
import { currentTask } from '../../../Model/Admin/task';
import { TaskController } from '../../../Model/Admin/TaskController';

export default class View extends TaskController {
  async execute(request: HttpRequest): Promise<Result> {
    const task = await this.deps.tasks.get(request.idParam('id'));
    currentTask.set(task);
    return page({ title: task.fileName });
  }
}
