import { db } from '#framework/db';
import { currentLocale } from '#framework/i18n';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';

export default class UserForm extends FormDataProvider {
  protected load(id: number): Promise<object | null> {
    const omit = { passwordHash: true, credentialVersion: true, signedInAt: true, createdAt: true };
    return db().adminUser.findUnique({ where: { id }, omit });
  }

  protected override defaults(): FormRecord {
    return { isActive: true, locale: currentLocale() };
  }
}
