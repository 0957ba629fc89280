import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Scopes implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'global', label: __('Global') },
      { value: 'website', label: __('Website') },
      { value: 'store', label: __('Store view') },
    ];
  }
}
