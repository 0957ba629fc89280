import { configValue } from 'cerise-commerce/framework/config';
import type { Deps } from 'cerise-commerce/framework/di';
import { currentTimeZone } from 'cerise-commerce/framework/i18n';
import { Block } from 'cerise-commerce/framework/layout';
import { currentProduct } from 'cerise-commerce/modules/Catalog/Api/currentPage';
import { ProductTypes } from 'cerise-commerce/modules/Catalog/Api/ProductTypes';

export default class SameDay extends Block {
  static template = 'Example_CatalogExtras::same-day';
  static inject = { types: ProductTypes };
  declare protected readonly deps: Deps<typeof SameDay>;

  load(): { deadline?: { cutoff: string; timeZone: string } } {
    const { product, isSaleable } = currentProduct.get();
    const cutoff = configValue('catalog/example_same_day/cutoff');
    if (!cutoff || !isSaleable || this.deps.types.get(product.typeId).isVirtual) return {};
    return { deadline: { cutoff, timeZone: currentTimeZone() } };
  }
}
