import { __ } from 'cerise-commerce/framework/i18n';
import type { Choice, OptionSource } from 'cerise-commerce/modules/Eav/Api/attribute';

export default class Topics implements OptionSource {
  toOptionArray(): Choice[] {
    return [
      { value: 'care', label: __('Care') },
      { value: 'materials', label: __('Materials') },
      { value: 'news', label: __('News') },
    ];
  }
}
