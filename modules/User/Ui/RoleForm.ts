import { ALL_RESOURCES, aclResources, grantOf } from '#modules/Backend/Api/acl';
import { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';
import { getRole } from '../Model/roles';

export default class RoleForm extends FormDataProvider {
  protected async load(id: number): Promise<object> {
    const { name, resources } = await getRole(id);
    const held = [...aclResources().keys()].filter(grantOf(resources));
    return { id, name, hasAll: resources.includes(ALL_RESOURCES), resources: held };
  }
}
