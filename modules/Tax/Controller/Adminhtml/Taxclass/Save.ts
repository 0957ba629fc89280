import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { TaxClasses, taxClassSchema } from '../../../Api/TaxClasses';

export default class Save extends SaveController {
  static override resource = 'Cerise_Tax::manage_tax';
  static inject = { classes: TaxClasses };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'tax_class_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.classes.get(id);
    const after = parseFields(taxClassSchema, { ...data, classId: id });
    const savedId = await this.deps.classes.save(after);
    await noteChange({ entity: 'tax class', id: savedId, label: after.className, before, after });
    return savedId;
  }
}
