import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import Save from './Save';
import SaveAndClose from './SaveAndClose';

/** Save, with a menu that offers Save & Close and Save & New. @api */
export default class SaveSplit implements ButtonProvider {
  static inject = { save: Save, saveAndClose: SaveAndClose };
  constructor(private readonly deps: Deps<typeof SaveSplit>) {}

  getButtonData(): ButtonData {
    const saveAndNew = { label: __('Save & New'), data_attribute: { 'form-role': 'saveAndNew' } };
    return {
      ...this.deps.save.getButtonData(),
      options: [this.deps.saveAndClose.getButtonData(), saveAndNew],
    };
  }
}
