import type { Deps } from '#framework/di';
import { __, formatNumber } from '#framework/i18n';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { PriceDisplay } from '#modules/Catalog/Api/PriceDisplay';
import { surchargeNote, titleOf, type Question } from '#modules/Catalog/Api/productChoices';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { bundleOf } from '../../../../Api/bundle';
import { partPrice } from '../../../../Model/bundlePrice';
import { slotsOf, takesQuantity, type Part } from '../../../../Model/parts';

interface ShownOption {
  question: Question;
  /** The name of the quantity's input, if the shopper may choose one. */
  quantityName?: string;
}

export default class Bundle extends Block {
  static template = 'Cerise_Bundle::product/view/type/bundle/options';
  static inject = { display: PriceDisplay, types: ProductTypes };
  declare protected readonly deps: Deps<typeof Bundle>;

  async load(): Promise<{ options: ShownOption[] }> {
    const { product, children, priceOf } = currentProduct.get();
    const prices = await this.deps.display.formatter([product.id]);
    const usable = this.deps.types.parts(children.map((child) => child.product));
    const slots = slotsOf(bundleOf(product).options, usable).filter(({ parts }) => parts.length > 0);
    const noteOn = (part: Part): string | undefined =>
      surchargeNote(partPrice(product, part, priceOf, 'final'), (amount) =>
        prices.format(product.id, amount),
      );

    const options = slots.map(({ option, parts }) => {
      const isOnlyChoice = option.isRequired && parts.length === 1;
      const choices = parts.map((part) => {
        const { name, stock } = part.product;
        return {
          id: part.id,
          label: part.qty === 1 ? name : `${formatNumber(part.qty)} × ${name}`,
          note: stock.isAvailable ? noteOn(part) : __('Out of stock'),
          isChosen: stock.isAvailable && (part.isDefault || isOnlyChoice),
          isDisabled: !stock.isAvailable,
        };
      });
      const { id, type: control, isRequired } = option;
      return {
        question: { name: `bundle_option[${id}]`, label: titleOf(option), control, isRequired, choices },
        quantityName: parts.some((part) => takesQuantity(option, part))
          ? `bundle_option_qty[${id}]`
          : undefined,
      };
    });
    return { options };
  }
}
