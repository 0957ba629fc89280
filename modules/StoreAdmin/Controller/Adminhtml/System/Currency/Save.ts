import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { currencyRates, saveCurrencyRates } from '#modules/Directory/Api/currency';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { SaveController } from '#modules/UiForm/Api/SaveController';
import { neededPairs } from '../../../../Model/neededPairs';

async function ratesByPair(): Promise<Record<string, string>> {
  return Object.fromEntries((await currencyRates()).map(({ from, to, rate }) => [`${from}/${to}`, rate]));
}

export default class Save extends SaveController<string> {
  static resource = 'Cerise_CurrencySymbol::currency_rates';
  protected readonly form = 'currency_rates_form';
  protected override readonly editPath = '*/*/index';

  protected async save(data: FormRecord): Promise<string> {
    const before = await ratesByPair();
    const sent = (await neededPairs()).filter(({ name }) => name in data);
    await saveCurrencyRates(sent.map(({ name, from, to }) => ({ from, to, rate: String(data[name] ?? '') })));
    await noteChange({ entity: 'currency_rates', before, after: await ratesByPair() });
    return 'all';
  }

  protected override successMessage(): string {
    return __('The rates have been saved.');
  }
}
