import type { BuyRequest, CartLine, CartLineModifier } from '#modules/Catalog/Api/CartLines';
import type { Product } from '#modules/Catalog/Api/product';
import { assertStillOffered, priceFrom, surchargeOn, titleOf } from '#modules/Catalog/Api/productChoices';
import { sum } from '#modules/Directory/Api/money';
import { customOptionsOf } from '../Api/customOptions';
import { answersTo } from './answers';

export default class OptionsModifier implements CartLineModifier {
  requiresChoice(product: Product): boolean {
    return customOptionsOf(product).some(({ isRequired }) => isRequired);
  }

  modify(line: CartLine, product: Product, request: BuyRequest): CartLine {
    const options = customOptionsOf(product);
    assertStillOffered(request, 'options', options);
    const answers = answersTo(options, request);
    if (answers.length === 0) return line;

    const charges = answers.flatMap((answer) => answer.charges);
    const base = { final: line.price, regular: line.regularPrice };
    const price = priceFrom((kind) =>
      sum([base[kind], ...charges.map((charge) => surchargeOn(base[kind], charge))]),
    );
    return {
      ...line,
      sku: [line.sku, ...charges.map(({ sku }) => sku)].filter(Boolean).join('-'),
      price: price.final,
      regularPrice: price.regular,
      options: {
        ...line.options,
        options: Object.fromEntries(answers.map(({ option, value }) => [option.id, value])),
      },
      displayOptions: [
        ...line.displayOptions,
        ...answers.map(({ option, text }) => ({ label: titleOf(option), value: text })),
      ],
    };
  }
}
