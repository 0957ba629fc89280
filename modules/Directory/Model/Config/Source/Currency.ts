import { currentLanguageTag } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Currency implements OptionSource {
  toOptionArray(): Option[] {
    const names = new Intl.DisplayNames(currentLanguageTag(), { type: 'currency' });
    return Intl.supportedValuesOf('currency').map((code) => ({
      value: code,
      label: `${code} · ${names.of(code)}`,
    }));
  }
}
