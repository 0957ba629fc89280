import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Statuses implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'pending', label: __('Waiting') },
      { value: 'delivered', label: __('Delivered') },
      { value: 'failed', label: __('Failed') },
    ];
  }
}
