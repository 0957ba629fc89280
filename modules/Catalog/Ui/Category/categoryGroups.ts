import { resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { Categories, CATEGORY, TREE_ROOT_ID, type Category } from '../../Api/Categories';
import { formGroups, type FormGroup } from '../Form/groups';

export async function categoryGroups(): Promise<FormGroup[]> {
  return formGroups(
    await resolve(AttributeSets).getDefault(CATEGORY),
    await resolve(Attributes).list(CATEGORY),
  );
}

/** Any but the hidden root of the tree. */
export async function editableCategory(id: number | undefined): Promise<Category> {
  if (id === undefined || id === TREE_ROOT_ID) throw new NotFoundError('This category does not exist.');
  return resolve(Categories).get(id);
}
