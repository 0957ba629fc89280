import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { Products } from '../../../Api/Products';

export default class Edit extends Controller {
  static resource = 'Cerise_Catalog::products';
  static inject = { products: Products };
  declare protected readonly deps: Deps<typeof Edit>;

  async execute(request: HttpRequest): Promise<Result> {
    const { name, typeId } = await this.deps.products.getById(request.idParam('id') ?? 0);
    return page({ title: name, handles: ['catalog_product_form', `catalog_product_${typeId}`] });
  }
}
