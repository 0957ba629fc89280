import { z } from 'zod';
import { session } from '#framework/http';
import { __ } from '#framework/i18n';
import { aclResources, ALL_RESOURCES } from '#modules/Backend/Api/acl';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { parseFields } from '#modules/UiForm/Api/validation';
import { ConfirmedSave, requireOwnRights } from '#modules/User/Api/grantingRights';
import { getIntegration, KEYS_TO_SHOW, saveIntegration } from '../../../Model/integrations';

const INTEGRATION = z.object({
  name: z.string().trim().min(1),
  isActive: z.boolean().default(true),
  acceptsBearer: z.boolean().default(false),
  replacesKeys: z.boolean().default(false),
  hasAll: z.boolean().default(false),
  resources: z.array(z.string()).default([]),
});

export default class Save extends ConfirmedSave {
  static resource = 'Cerise_Integration::integrations';
  protected readonly form = 'integration_form';

  protected async saveConfirmed(data: FormRecord, id: number | undefined): Promise<number> {
    const { hasAll, replacesKeys, ...input } = parseFields(INTEGRATION, data);
    const resources = hasAll
      ? [ALL_RESOURCES]
      : input.resources.filter((resource) => aclResources().has(resource));
    await requireOwnRights(resources);
    if (id !== undefined) await requireOwnRights((await getIntegration(id)).resources);

    const saved = await saveIntegration(id, { ...input, resources }, replacesKeys);
    if (id === undefined || replacesKeys) (await session()).set(KEYS_TO_SHOW, saved.id);
    return saved.id;
  }

  protected override successMessage(): string {
    return __('The integration has been saved.');
  }
}
