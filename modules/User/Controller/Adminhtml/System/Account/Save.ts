import { __ } from '#framework/i18n';
import { ANY_ADMIN, currentAdmin } from '#modules/Backend/Api/access';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { ConfirmedSave } from '../../../../Model/ConfirmedSave';
import { readProfile, updateFromForm } from '../../../../Model/saveUserForm';

export default class Save extends ConfirmedSave {
  static resource = ANY_ADMIN;
  protected readonly form = 'admin_account_form';
  protected override readonly editPath = '*/*/index';

  protected async saveConfirmed(data: FormRecord): Promise<number> {
    const { id } = await currentAdmin();
    await updateFromForm(id, readProfile(data));
    return id;
  }

  protected override successMessage(): string {
    return __('Your account has been saved.');
  }
}
