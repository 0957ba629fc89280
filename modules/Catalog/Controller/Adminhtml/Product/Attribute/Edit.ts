import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { attributeById } from '../../../../Ui/Attribute/attributeRecord';

export default class Edit extends Controller {
  static resource = 'Cerise_Catalog::attributes_attributes';

  async execute(request: HttpRequest): Promise<Result> {
    return page({ title: (await attributeById(request.idParam('attribute_id'))).label });
  }
}
