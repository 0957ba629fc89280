import type { Deps } from '#framework/di';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';
import type { FormDataProvider } from '#modules/UiForm/Api/FormDataProvider';
import { Categories } from '../../Api/Categories';
import { editedStore } from '../Form/editedStore';
import { storefrontButton } from '../Form/storefrontButton';

export default class ViewButton implements ButtonProvider {
  static inject = { categories: Categories };
  constructor(private readonly deps: Deps<typeof ViewButton>) {}

  async getButtonData(ui: UiInstance): Promise<ButtonData | undefined> {
    const provider = ui.provider as FormDataProvider;
    const pathOf = async (): Promise<string | undefined> =>
      (await this.deps.categories.breadcrumbs(provider.recordId ?? 0)).at(-1)?.urlPath;
    return storefrontButton(await editedStore(provider), pathOf);
  }
}
