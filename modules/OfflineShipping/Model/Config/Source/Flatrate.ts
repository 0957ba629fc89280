import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';

export default class Flatrate implements OptionSource {
  toOptionArray(): Option[] {
    return [
      { value: 'O', label: __('Per Order') },
      { value: 'I', label: __('Per Item') },
    ];
  }
}
