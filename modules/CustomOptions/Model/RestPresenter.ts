import type { Product } from '#modules/Catalog/Api/product';
import { titleOf } from '#modules/Catalog/Api/productChoices';
import type { PayloadAdditions, ProductPresenter } from '#modules/Catalog/Api/ProductPresenter';
import { customOptionsOf, isSelect, type OptionValue } from '../Api/customOptions';

function chargeOf({ price, priceType, sku }: OptionValue): object {
  return { price: Number(price), price_type: priceType, sku: sku || undefined };
}

export default class RestPresenter implements ProductPresenter {
  present(product: Product): PayloadAdditions {
    const options = customOptionsOf(product).map((option, index) => {
      const values = option.values.map((value, place) => ({
        option_type_id: value.id,
        title: titleOf(value),
        sort_order: place + 1,
        ...chargeOf(value),
      }));
      return {
        product_sku: product.sku,
        option_id: option.id,
        title: titleOf(option),
        type: option.type,
        sort_order: index + 1,
        is_require: option.isRequired,
        max_characters: option.maxCharacters,
        ...(isSelect(option) ? { values } : chargeOf(option)),
      };
    });
    return { options };
  }
}
