import { redirect, url, type HttpRequest, type Result } from '#framework/http';
import { orBack } from '../../../Model/Admin/orBack';
import { TaskController } from '../../../Model/Admin/TaskController';

export default class Confirm extends TaskController {
  static methods = ['POST'];

  execute(request: HttpRequest): Promise<Result> {
    return orBack(async () =>
      redirect(url('*/*/view', { id: await this.deps.tasks.confirm(request.idParam('id')) })),
    );
  }
}
