import { z } from 'zod';
import { __ } from '#framework/i18n';
import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { ConfirmedSave } from '../../../../Model/ConfirmedSave';
import { requireOwnRights, requireRightsOfRole } from '../../../../Model/ownRights';
import { saveRole } from '../../../../Model/roles';

const ROLE = z.object({
  name: z.string().trim().min(1),
  hasAll: z.boolean().default(false),
  resources: z.array(z.string()).default([]),
});

export default class Save extends ConfirmedSave {
  static resource = 'Cerise_User::acl_roles';
  protected readonly form = 'admin_role_form';

  protected async saveConfirmed(data: FormRecord, id: number | undefined): Promise<number> {
    const { name, hasAll, resources } = parseFields(ROLE, data);
    const chosen = hasAll ? [ALL_RESOURCES] : resources;
    await requireOwnRights(chosen);
    if (id !== undefined) await requireRightsOfRole(id);
    return (await saveRole(id, name, chosen)).id;
  }

  protected override successMessage(): string {
    return __('The role has been saved.');
  }
}
