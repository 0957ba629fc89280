import type { HttpRequest } from '#framework/http';
import { DeleteController } from '#modules/UiForm/Api/DeleteController';
import { deleteStatus } from '../../../../Model/Admin/statuses';

export default class Delete extends DeleteController<string> {
  static resource = 'Cerise_Sales::order_statuses';

  protected override readId(request: HttpRequest): string | undefined {
    return request.param('id');
  }

  protected delete(code: string): Promise<void> {
    return deleteStatus(code);
  }
}
