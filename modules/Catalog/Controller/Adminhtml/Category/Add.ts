import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { DEFAULT_CATEGORY_ID, TREE_ROOT_ID } from '../../../Api/Categories';
import { editableCategory } from '../../../Ui/Category/categoryGroups';

export default class Add extends Controller {
  static resource = 'Cerise_Catalog::categories';

  async execute(request: HttpRequest): Promise<Result> {
    const parentId = request.idParam('parent') ?? DEFAULT_CATEGORY_ID;
    const parent = parentId === TREE_ROOT_ID ? undefined : await editableCategory(parentId);
    const title = parent ? __('New category in %1', parent.name) : __('New root category');
    return page({ title, handles: ['catalog_category_form'] });
  }
}
