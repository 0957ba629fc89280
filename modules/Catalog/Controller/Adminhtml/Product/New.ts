import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { ProductTypes } from '../../../Api/ProductTypes';

export default class New extends Controller {
  static resource = 'Cerise_Catalog::products';
  static inject = { types: ProductTypes };
  declare protected readonly deps: Deps<typeof New>;

  execute(request: HttpRequest): Result {
    const typeId = request.param('type') ?? 'simple';
    if (!this.deps.types.find(typeId)) throw new NotFoundError('There is no product type "%1".', typeId);
    return page({ title: __('New product'), handles: ['catalog_product_form', `catalog_product_${typeId}`] });
  }
}
