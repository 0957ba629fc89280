import type { Deps } from '#framework/di';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';
import Delete from '#modules/UiForm/Api/Button/Delete';
import { idFrom } from '../Form/editedStore';
import { attributeById } from './attributeRecord';

/** A system attribute has none. */
export default class DeleteButton implements ButtonProvider {
  static inject = { button: Delete };
  constructor(private readonly deps: Deps<typeof DeleteButton>) {}

  async getButtonData(ui: UiInstance): Promise<ButtonData | undefined> {
    const id = idFrom(ui.params['attribute_id']);
    return id === undefined || (await attributeById(id)).isSystem
      ? undefined
      : this.deps.button.getButtonData(ui);
  }
}
