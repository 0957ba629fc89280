import { z } from 'zod';
import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import { CustomerGroups } from '#modules/CustomerGroup/Api/CustomerGroups';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';

const SUBMITTED = z.object({ code: z.string(), taxClassId: z.coerce.number().optional() });

export default class Save extends SaveController {
  static override resource = 'Cerise_Customer::group';
  static inject = { groups: CustomerGroups };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'customer_group_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.groups.get(id);
    const after = await this.deps.groups.save({ ...parseFields(SUBMITTED, data), id });
    await noteChange({ entity: 'customer group', id: after.id, label: after.code, before, after });
    return after.id;
  }
}
