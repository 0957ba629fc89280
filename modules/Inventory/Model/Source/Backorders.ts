import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Backorders implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 0, label: __('No backorders') },
      { value: 1, label: __('Allow') },
      { value: 2, label: __('Allow, and tell the shopper') },
    ];
  }
}
