import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class LinkStyles implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'text', label: __('Text link') },
      { value: 'button', label: __('Button') },
    ];
  }
}
