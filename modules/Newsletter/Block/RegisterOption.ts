import { Block } from '#framework/layout';
import { refusedForm, typedText } from '#modules/Customer/Api/formState';

export default class RegisterOption extends Block {
  static template = 'Cerise_Newsletter::register-option';
  static cacheable = false;

  async load(): Promise<{ isChecked: boolean }> {
    return { isChecked: typedText(await refusedForm(), 'is_subscribed') === '1' };
  }
}
