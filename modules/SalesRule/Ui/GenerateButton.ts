import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import Save from '#modules/UiForm/Api/Button/Save';

export default class GenerateButton extends Save implements ButtonProvider {
  override getButtonData(): ButtonData {
    return { ...super.getButtonData(), label: __('Generate codes') };
  }
}
