import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Statuses implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'kept', label: __('Not sent') },
      { value: 'queued', label: __('Queued') },
      { value: 'sent', label: __('Sent') },
      { value: 'failed', label: __('Failed') },
    ];
  }
}
