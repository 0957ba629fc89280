import { __ } from '#framework/i18n';
import { metaNode, type Meta } from '#framework/ui-component';
import { currencyRate, currencyRates } from '#modules/Directory/Api/currency';
import { FormDataProvider, type FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { neededPairs } from '../Model/neededPairs';

/** All of the rates are one record. */
export default class RatesForm extends FormDataProvider<string> {
  override get recordId(): string {
    return 'all';
  }

  override async getMeta(): Promise<Meta> {
    const fields: Meta = {};
    for (const { name, from, to } of await neededPairs()) {
      const warn = (await currencyRate(from, to))
        ? ''
        : __('Until it has a rate, prices are not shown in %1.', to);
      const label = __('%1 to %2', from, to);
      const control = {
        componentType: 'field',
        formElement: 'number',
        addbefore: `1 ${from} =`,
        addafter: to,
      };
      fields[name] = metaNode({
        ...control,
        label,
        warn,
        validation: { 'validate-greater-than-zero': true },
      });
    }
    const notice = __(
      'Your shop has one currency. Allow more under Stores, Configuration, Currency, and enter their rates here.',
    );
    return { rates: metaNode(Object.keys(fields).length > 0 ? {} : { notice }, fields) };
  }

  override async getData(): Promise<Record<string, FormRecord>> {
    return { [String(this.params['id'] ?? '')]: await this.getRecord(this.recordId) };
  }

  protected async load(): Promise<FormRecord> {
    const entered = new Map((await currencyRates()).map(({ from, to, rate }) => [`${from}_${to}`, rate]));
    return Object.fromEntries((await neededPairs()).map(({ name }) => [name, entered.get(name) ?? '']));
  }
}
