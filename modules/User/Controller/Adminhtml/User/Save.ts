import { z } from 'zod';
import { __ } from '#framework/i18n';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { ConfirmedSave } from '../../../Model/ConfirmedSave';
import { requireRightsOfRole } from '../../../Model/ownRights';
import { readProfile, updateFromForm } from '../../../Model/saveUserForm';
import { disableTwoFactor } from '../../../Model/TwoFactor/factors';
import { createUser, getUser } from '../../../Model/users';

const ACCESS = z.object({ roleId: z.coerce.number().pipe(z.int32()), isActive: z.boolean().optional() });

export default class Save extends ConfirmedSave {
  static resource = 'Cerise_User::acl_users';
  protected readonly form = 'admin_user_form';

  protected async saveConfirmed(data: FormRecord, id: number | undefined): Promise<number> {
    const input = { ...readProfile(data), ...parseFields(ACCESS, data) };
    await requireRightsOfRole(input.roleId);
    if (id === undefined) return (await createUser(input)).id;
    await requireRightsOfRole((await getUser(id)).roleId);
    await updateFromForm(id, input);
    if (data['resetsTwoFactor'] === true) await disableTwoFactor(id);
    return id;
  }

  protected override successMessage(): string {
    return __('The user has been saved.');
  }
}
