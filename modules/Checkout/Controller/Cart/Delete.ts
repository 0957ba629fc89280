import type { HttpRequest } from '#framework/http';
import { ItemAction } from '../../Model/ItemAction';

export default class Delete extends ItemAction {
  protected change(request: HttpRequest): Promise<undefined> {
    return this.update([{ itemId: request.idParam('id') ?? 0, qty: '0' }]);
  }
}
