import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';

/** @api */
export default class SaveAndClose implements ButtonProvider {
  getButtonData(): ButtonData {
    return { label: __('Save & Close'), sort_order: 80, data_attribute: { 'form-role': 'save' } };
  }
}
