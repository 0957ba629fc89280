import type { Deps } from '#framework/di';
import { defaultCountry } from '#modules/Directory/Api/countries';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { TaxRates } from '../Api/TaxRates';

export default class RateForm extends FormDataProvider {
  static override inject = { ...FormDataProvider.inject, rates: TaxRates };
  declare protected readonly deps: Deps<typeof RateForm>;

  protected async load(id: number): Promise<FormRecord> {
    const rate = await this.deps.rates.get(id);
    return { ...rate, taxRegionId: rate.taxRegionId || '' };
  }

  protected override defaults(): FormRecord {
    return { taxCountryId: defaultCountry(), taxPostcode: '*', titles: [] };
  }
}
