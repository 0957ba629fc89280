import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Statuses implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'pending', label: __('Pending') },
      { value: 'running', label: __('Running') },
      { value: 'success', label: __('Success') },
      { value: 'missed', label: __('Missed') },
      { value: 'error', label: __('Error') },
    ];
  }
}
