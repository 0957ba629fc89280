import type { Deps } from '#framework/di';
import { addMessage, Controller, redirect, url, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { Products } from '../../../Api/Products';

export default class Duplicate extends Controller {
  static resource = 'Cerise_Catalog::products';
  static methods = ['POST'];
  static inject = { products: Products };
  declare protected readonly deps: Deps<typeof Duplicate>;

  async execute(request: HttpRequest): Promise<Response> {
    const { id, sku, name } = await this.deps.products.duplicate(request.idParam('id') ?? 0);
    await noteChange({ entity: 'product', id, label: sku, after: { sku, name } });
    await addMessage('success', __('This is the copy. It is disabled and has no stock yet.'));
    return redirect(url('*/*/edit', { id }));
  }
}
