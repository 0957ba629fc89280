import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { productSet } from '../../../../Ui/Set/productSet';

export default class Edit extends Controller {
  static resource = 'Cerise_Catalog::sets';

  async execute(request: HttpRequest): Promise<Result> {
    return page({ title: (await productSet(request.idParam('id') ?? 0)).name });
  }
}
