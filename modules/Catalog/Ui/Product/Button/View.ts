import type { Deps } from '#framework/di';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';
import type { ProductFormProvider } from '../../../Api/ProductFormSection';
import { Products } from '../../../Api/Products';
import { storefrontButton } from '../../Form/storefrontButton';

export default class View implements ButtonProvider {
  static inject = { products: Products };
  constructor(private readonly deps: Deps<typeof View>) {}

  async getButtonData({ provider }: UiInstance): Promise<ButtonData | undefined> {
    const { product, store } = await (provider as ProductFormProvider).state();
    if (!product) return undefined;
    return storefrontButton(store, async () => {
      const { isEnabled, urlPath } = await this.deps.products.getById(product.id);
      return isEnabled ? urlPath : undefined;
    });
  }
}
