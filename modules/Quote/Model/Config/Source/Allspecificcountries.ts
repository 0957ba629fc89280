import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Allspecificcountries implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: '0', label: __('All Allowed Countries') },
      { value: '1', label: __('Specific Countries') },
    ];
  }
}
