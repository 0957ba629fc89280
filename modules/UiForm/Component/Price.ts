import { currentLanguageTag } from '#framework/i18n';
import type { UiNode } from '#framework/ui-component';
import { baseCurrency, currencyDigits } from '#modules/Directory/Api/money';
import Field from './Field';

export default class Price extends Field {
  override prepareView({ config }: UiNode): void {
    const currency = String(config['currency'] ?? baseCurrency());
    const parts = new Intl.NumberFormat(currentLanguageTag(), { style: 'currency', currency }).formatToParts(
      0,
    );
    config['addbefore'] ??= parts.find((part) => part.type === 'currency')?.value;
    config['minDigits'] ??= currencyDigits(currency);
  }
}
