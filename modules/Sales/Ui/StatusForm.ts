import { db } from '#framework/db';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';

export default class StatusForm extends FormDataProvider<string> {
  protected override parseId(text: string): string {
    return text;
  }

  protected override defaults(): FormRecord {
    return { state: 'processing', isDefault: false };
  }

  override getMeta(): Record<string, object> {
    const config = { disabled: this.recordId !== undefined };
    return { general: { children: { code: { arguments: { data: { config } } } } } };
  }

  protected async load(code: string): Promise<object | null> {
    const status = await db().salesOrderStatus.findUnique({ where: { code } });
    return status && { ...status, id: code };
  }
}
