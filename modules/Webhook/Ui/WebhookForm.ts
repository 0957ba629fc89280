import { decrypt } from '#framework/security';
import type { Meta } from '#framework/ui-component';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { getWebhook } from '../Model/webhooks';

export default class WebhookForm extends FormDataProvider {
  protected async load(id: number): Promise<object> {
    const { name, url, topics, isActive, secret } = await getWebhook(id);
    return { id, name, url, topics, isActive, secret: decrypt(secret) };
  }

  protected override defaults(): FormRecord {
    return { isActive: true };
  }

  override getMeta(): Meta {
    return { signing: { arguments: { data: { config: { visible: this.recordId !== undefined } } } } };
  }
}
