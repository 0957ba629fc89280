import { __ } from '#framework/i18n';
import type { Choice, OptionSource } from '#modules/Eav/Api/attribute';
import { STATUS } from '../../../../Api/product';

export default class Status implements OptionSource {
  toOptionArray(): Choice[] {
    return [
      { value: STATUS.enabled, label: __('Enabled') },
      { value: STATUS.disabled, label: __('Disabled') },
    ];
  }
}
