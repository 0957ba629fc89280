import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';

/** Saves and comes back to the form, as Ctrl+S does. @api */
export default class Save implements ButtonProvider {
  getButtonData(): ButtonData {
    const data_attribute = { 'form-role': 'saveAndContinueEdit' };
    return { label: __('Save'), class: 'primary', sort_order: 90, data_attribute };
  }
}
