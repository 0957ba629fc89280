import { aclResources, ALL_RESOURCES, grantOf } from '#modules/Backend/Api/acl';
import type { Meta } from '#framework/ui-component';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { getIntegration } from '../Model/integrations';

export default class IntegrationForm extends FormDataProvider {
  protected async load(id: number): Promise<object> {
    const { name, isActive, acceptsBearer, resources } = await getIntegration(id);
    const held = [...aclResources().keys()].filter(grantOf(resources));
    return { id, name, isActive, acceptsBearer, hasAll: resources.includes(ALL_RESOURCES), resources: held };
  }

  protected override defaults(): FormRecord {
    return { isActive: true };
  }

  override getMeta(): Meta {
    const config = { visible: this.recordId !== undefined };
    return { general: { children: { replacesKeys: { arguments: { data: { config } } } } } };
  }
}
