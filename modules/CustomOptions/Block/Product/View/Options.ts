import type { Deps } from '#framework/di';
import { formatNumber } from '#framework/i18n';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { PriceDisplay } from '#modules/Catalog/Api/PriceDisplay';
import { surchargeNote, titleOf, type Question, type Surcharge } from '#modules/Catalog/Api/productChoices';
import { customOptionsOf, type CustomOption } from '../../../Api/customOptions';
import { MAX_CHARACTERS } from '../../../Model/document';

export interface ShownOption extends Omit<Question, 'control'> {
  type: CustomOption['type'];
  note?: string;
  maxLength: number;
}

export default class Options extends Block {
  static template = 'Cerise_CustomOptions::product/view/options';
  static inject = { display: PriceDisplay };
  declare protected readonly deps: Deps<typeof Options>;

  async load(): Promise<{ options: ShownOption[] }> {
    const { product } = currentProduct.get();
    const stored = customOptionsOf(product);
    if (stored.length === 0) return { options: [] };
    const prices = await this.deps.display.formatter([product.id]);
    const noteOn = ({ price, priceType }: Surcharge): string | undefined =>
      surchargeNote(price, (amount) =>
        priceType === 'fixed'
          ? prices.format(product.id, amount)
          : formatNumber(amount.toNumber() / 100, { style: 'percent', maximumFractionDigits: 2 }),
      );
    const options = stored.map((option) => ({
      name: `options[${option.id}]`,
      label: titleOf(option),
      type: option.type,
      isRequired: option.isRequired,
      note: noteOn(option),
      maxLength: option.maxCharacters || MAX_CHARACTERS,
      choices: option.values.map((value) => ({ id: value.id, label: titleOf(value), note: noteOn(value) })),
    }));
    return { options };
  }
}
