import type { Deps } from '#framework/di';
import { Controller, json, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { Categories, type Category } from '../../../Api/Categories';
import { editableCategory } from '../../../Ui/Category/categoryGroups';

const placeOf = ({ parentId, position }: Category): object => ({ parentId, position });

/** Puts the category `id` into `pid`, after `aid` or else first. */
export default class Move extends Controller {
  static resource = 'Cerise_Catalog::categories';
  static methods = ['POST'];
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof Move>;

  async execute(request: HttpRequest): Promise<Response> {
    const before = await editableCategory(request.idParam('id'));
    const parent = await editableCategory(request.idParam('pid'));
    const { id, name } = before;
    await this.deps.categories.move(id, parent.id, request.idParam('aid') || undefined);
    const after = await editableCategory(id);
    await noteChange({ entity: 'category', id, label: name, before: placeOf(before), after: placeOf(after) });
    return json({
      error: false,
      message: __('%1 is now number %2 in %3.', name, after.position, parent.name),
    });
  }
}
