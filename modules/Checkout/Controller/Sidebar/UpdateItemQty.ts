import type { HttpRequest } from '#framework/http';
import { ItemAction } from '../../Model/ItemAction';

export default class UpdateItemQty extends ItemAction {
  protected change(request: HttpRequest): Promise<undefined> {
    return this.update([{ itemId: request.idParam('item_id') ?? 0, qty: request.param('item_qty') ?? '' }]);
  }
}
