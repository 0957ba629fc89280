import { db } from '#framework/db';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';

export default class AgreementForm extends FormDataProvider {
  protected load(id: number): Promise<object | null> {
    return db().checkoutAgreement.findUnique({ where: { id } });
  }

  protected override defaults(): FormRecord {
    return { isActive: true, needsTick: true, storeIds: [] };
  }
}
