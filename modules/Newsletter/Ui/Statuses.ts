import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Statuses implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'subscribed', label: __('Subscribed') },
      { value: 'pending', label: __('Unconfirmed') },
      { value: 'unsubscribed', label: __('Unsubscribed') },
    ];
  }
}
