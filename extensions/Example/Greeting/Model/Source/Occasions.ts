import { __ } from 'cerise-commerce/framework/i18n';
import type { Option, OptionSource } from 'cerise-commerce/framework/layout';

export default class Occasions implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'welcome', label: __('Welcome') },
      { value: 'new_year', label: __('New Year') },
      { value: 'custom', label: __('My own words') },
    ];
  }
}
