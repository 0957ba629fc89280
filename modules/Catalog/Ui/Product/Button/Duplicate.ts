import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ButtonData, ButtonProvider } from '#modules/Ui/Api/ButtonProvider';
import type { UiInstance } from '#modules/Ui/Api/Component';
import type { ProductFormProvider } from '../../../Api/ProductFormSection';

export default class Duplicate implements ButtonProvider {
  async getButtonData({ provider }: UiInstance): Promise<ButtonData | undefined> {
    const { product } = await (provider as ProductFormProvider).state();
    if (!product) return undefined;
    const confirm = {
      title: __('Duplicate'),
      message: __('Make a disabled copy of this product as it was last saved?'),
    };
    const address = url('catalog/product/duplicate', { id: product.id });
    return { label: __('Duplicate'), sort_order: 17, url: address, post: true, confirm };
  }
}
