import { __ } from 'cerise-commerce/framework/i18n';
import type { ButtonData, ButtonProvider } from 'cerise-commerce/modules/Ui/Api/ButtonProvider';

export default class BookButton implements ButtonProvider {
  getButtonData(): ButtonData {
    return {
      label: __('Add to stock'),
      class: 'primary',
      sort_order: 90,
      data_attribute: { 'form-role': 'save' },
    };
  }
}
