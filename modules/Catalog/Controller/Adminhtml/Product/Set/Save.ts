import { z } from 'zod';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { PRODUCT } from '../../../../Api/product';
import { productSet } from '../../../../Ui/Set/productSet';

const SUBMITTED = z.object({
  name: z.string(),
  basedOn: z.coerce.number().optional(),
  groups: z.array(z.object({ name: z.string(), attributeCodes: z.array(z.string()).default([]) })).optional(),
});

export default class Save extends SaveController {
  static override resource = 'Cerise_Catalog::sets';
  static inject = { sets: AttributeSets };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'product_set_form';
  protected override readonly newPath = '*/*/add';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const { name, basedOn, groups } = parseFields(SUBMITTED, data);
    const before = id === undefined ? undefined : await productSet(id);
    const content = before ? { id, groups } : { basedOn };
    const after = await this.deps.sets.save({ entityType: PRODUCT, name, ...content });
    await noteChange({ entity: 'attribute set', id: after.id, label: after.name, before, after });
    return after.id;
  }

  protected override successMessage(): string {
    return __('The attribute set has been saved.');
  }
}
