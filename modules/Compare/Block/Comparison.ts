import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { pricedCards, type PricedCard } from '#modules/Catalog/Api/pricedCards';
import { PRODUCT, type Product } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { shownValue } from '#modules/Catalog/Api/shownValue';
import { storeLabel, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { comparedCards } from '../Model/comparison';

interface Row {
  code: string;
  label: string;
  /** One for each product. It is empty where the product has none. */
  values: string[];
  /** Whether the values are sanitised HTML and not plain text. */
  isHtml: boolean;
}

/** Where variants differ, it is the options that can be bought. */
function cell(
  attribute: Attribute,
  card: PricedCard,
  product: Product | undefined,
): string | Promise<string> {
  const axis = card.axes.find(({ attributeId }) => attributeId === attribute.id);
  if (axis) return axis.options.map(({ label }) => label).join(', ');
  return shownValue(attribute, product?.attributes[attribute.code] ?? null);
}

/** The visitor's products, and a row for each comparable attribute that any of them has. */
export default class Comparison extends Block {
  static template = 'Cerise_Compare::list';
  static cacheable = false;
  static inject = { products: Products, attributes: Attributes };
  declare protected readonly deps: Deps<typeof Comparison>;

  async load(): Promise<{ products: PricedCard[]; rows: Row[] }> {
    const cards = await pricedCards(await comparedCards());
    const products = await this.deps.products.getMany(cards.map(({ id }) => id));
    const comparable = (await this.deps.attributes.list(PRODUCT)).filter(({ isComparable }) => isComparable);
    const rows: Row[] = [];
    for (const attribute of comparable) {
      const values = await Promise.all(cards.map((card) => cell(attribute, card, products.get(card.id))));
      const { code, input } = attribute;
      if (values.some(Boolean)) {
        rows.push({ code, label: storeLabel(attribute), values, isHtml: input === 'texteditor' });
      }
    }
    // Short facts are easier to compare than prose, so they come first.
    return {
      products: cards,
      rows: rows.sort((first, second) => Number(first.isHtml) - Number(second.isHtml)),
    };
  }
}
