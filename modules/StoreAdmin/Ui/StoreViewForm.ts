import { storeScope } from '#modules/Config/Api/scope';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { getGroup } from '../Model/groups';
import { loadOwnSettings } from '../Model/ownSettings';
import { getStoreView } from '../Model/storeViews';
import { LevelForm } from './LevelForm';

export default class StoreViewForm extends LevelForm {
  protected override readonly parentField = 'groupId';

  protected async load(id: number): Promise<object> {
    const store = await getStoreView(id);
    const isDefault = (await getGroup(store.groupId)).defaultStoreId === id;
    return { ...store, isDefault, ...(await loadOwnSettings(await storeScope(id))) };
  }

  protected override defaults(): FormRecord {
    return { isActive: true };
  }
}
