import { db } from '#framework/db';
import { currentLocale } from '#framework/i18n';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { hasTwoFactor } from '../Model/TwoFactor/factors';

export default class UserForm extends FormDataProvider {
  protected async load(id: number): Promise<object | null> {
    const omit = { passwordHash: true, credentialVersion: true, signedInAt: true, createdAt: true };
    const user = await db().adminUser.findUnique({ where: { id }, omit });
    return user && { ...user, hasTwoFactor: await hasTwoFactor(id), resetsTwoFactor: false };
  }

  protected override defaults(): FormRecord {
    return { isActive: true, hasTwoFactor: false, resetsTwoFactor: false, locale: currentLocale() };
  }
}
