import type { Deps } from '#framework/di';
import { noteChange } from '#modules/Backend/Api/changes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { parseFields } from '#modules/UiForm/Api/validation';
import { TaxRates, taxRateSchema } from '../../../Api/TaxRates';

export default class Save extends SaveController {
  static override resource = 'Cerise_Tax::manage_tax';
  static inject = { rates: TaxRates };
  declare protected readonly deps: Deps<typeof Save>;

  protected readonly form = 'tax_rate_form';

  protected async save(data: FormRecord, id: number | undefined): Promise<number> {
    const before = id === undefined ? undefined : await this.deps.rates.get(id);
    const given = parseFields(taxRateSchema, { ...data, id });
    // The form has one field for postcodes. A stored range stays one for as long as that field is unchanged.
    const zipIsRange = given.taxPostcode === before?.taxPostcode ? before.zipIsRange : 0;
    const after = await this.deps.rates.save({ ...before, ...given, zipIsRange });
    await noteChange({ entity: 'tax rate', id: after.id, label: after.code, before, after });
    return after.id;
  }
}
