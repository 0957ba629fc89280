import { getGroup } from '../Model/groups';
import { getWebsite } from '../Model/websites';
import { LevelForm } from './LevelForm';

export default class GroupForm extends LevelForm {
  protected override readonly parentField = 'websiteId';

  protected async load(id: number): Promise<object> {
    const group = await getGroup(id);
    return { ...group, isDefault: (await getWebsite(group.websiteId)).defaultGroupId === id };
  }
}
