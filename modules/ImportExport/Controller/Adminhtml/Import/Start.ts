import { redirect, url, type HttpRequest, type Result } from '#framework/http';
import { orBack } from '../../../Model/Admin/orBack';
import { TaskController } from '../../../Model/Admin/TaskController';
import { importOptions } from '../../../Model/importOptions';

export default class Start extends TaskController {
  static methods = ['POST'];

  execute(request: HttpRequest): Promise<Result> {
    return orBack(async () => {
      const options = importOptions((name) => request.param(name));
      const id = await this.deps.tasks.start(request.param('kind') ?? '', request.files('file')[0], options);
      return redirect(url('*/*/view', { id }));
    });
  }
}
