import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Confirmation implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'auto', label: __('Once a mail server is set') },
      { value: '1', label: __('Always') },
      { value: '0', label: __('Never') },
    ];
  }
}
