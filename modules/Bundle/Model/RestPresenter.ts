import type { Product } from '#modules/Catalog/Api/product';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import type { PayloadAdditions, ProductPresenter } from '#modules/Catalog/Api/ProductPresenter';
import { BUNDLE, bundleOf } from '../Api/bundle';

export default class RestPresenter implements ProductPresenter {
  present(product: Product): PayloadAdditions {
    if (product.typeId !== BUNDLE) return {};
    const bundle = bundleOf(product);
    const isFixed = bundle.priceType === 'fixed';
    const options = bundle.options.map((option, index) => ({
      option_id: option.id,
      title: titleOf(option),
      required: option.isRequired,
      type: option.type,
      position: index + 1,
      sku: product.sku,
      product_links: option.selections.map((selection, place) => ({
        id: String(selection.id),
        sku: selection.sku,
        option_id: option.id,
        qty: selection.qty,
        position: place + 1,
        is_default: selection.isDefault,
        price: isFixed ? Number(selection.price) : null,
        price_type: isFixed ? Number(selection.priceType === 'percent') : null,
        can_change_quantity: Number(selection.canChangeQty),
      })),
    }));
    return {
      extensionAttributes: { bundle_product_options: options },
      customAttributes: { price_type: String(Number(isFixed)) },
    };
  }
}
