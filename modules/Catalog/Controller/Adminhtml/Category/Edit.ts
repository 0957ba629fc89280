import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { editableCategory } from '../../../Ui/Category/categoryGroups';

export default class Edit extends Controller {
  static resource = 'Cerise_Catalog::categories';

  async execute(request: HttpRequest): Promise<Result> {
    const { name } = await editableCategory(request.idParam('id'));
    return page({ title: name, handles: ['catalog_category_form'] });
  }
}
