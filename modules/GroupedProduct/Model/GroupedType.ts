import { lazy, type Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { BuyRequest, CartLine } from '#modules/Catalog/Api/CartLines';
import { childPriceRange, isSwitchedOn } from '#modules/Catalog/Api/composite';
import type { PriceOf, PriceRange } from '#modules/Catalog/Api/price';
import type { Product } from '#modules/Catalog/Api/product';
import { typedQuantity } from '#modules/Catalog/Api/productChoices';
import { ProductType, type Offer } from '#modules/Catalog/Api/ProductType';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { Decimal } from '#modules/Directory/Api/money';
import { groupedOf } from '../Api/grouped';

/** Only a page: each product that is chosen on it becomes a cart item of its own. */
export default class GroupedType extends ProductType {
  static inject = { types: lazy(ProductTypes) };
  constructor(private readonly deps: Deps<typeof GroupedType>) {
    super();
  }

  readonly label = 'Grouped Product';
  override readonly isComposite = true;

  override childIds(product: Product): number[] {
    return groupedOf(product).items.map(({ id }) => id);
  }

  override isSaleable(offer: Offer): boolean {
    return isSwitchedOn(offer.product) && this.available(offer).length > 0;
  }

  override priceRange(offer: Offer, priceOf: PriceOf): PriceRange {
    return childPriceRange(offer, this.available(offer), priceOf);
  }

  override filterSources(offer: Offer): readonly Product[] {
    return [offer.product, ...this.available(offer)];
  }

  override prepare(offer: Offer, request: BuyRequest, priceOf: PriceOf): CartLine[] {
    const parts = this.deps.types.parts(offer.children);
    const lines = this.wantedQuantities(offer, request).flatMap(([id, answer]) => {
      const field = `super_group.${id}`;
      const part = parts.find((one) => String(one.id) === id);
      const each = typedQuantity(answer || 0, field, (part ?? offer.product).name);
      if (each === 0) return [];
      if (!part) throw new FieldError(field, 'A product that you chose is no longer available.');
      const qty = new Decimal(each).times(request.qty).toNumber();
      return this.deps.types.prepare({ product: part, children: [] }, { productId: part.id, qty }, priceOf);
    });
    if (lines.length === 0) throw new FieldError('super_group', 'Enter a quantity for at least one product.');
    return lines;
  }

  private wantedQuantities({ product }: Offer, { options }: BuyRequest): [string, unknown][] {
    const { items } = groupedOf(product);
    const given = options?.['super_group'];
    if (!given) return items.map(({ id, qty }) => [String(id), qty]);
    const placeOf = (id: string): number => items.findIndex((item) => String(item.id) === id);
    return Object.entries(given).sort(([first], [second]) => placeOf(first) - placeOf(second));
  }

  private available({ children }: Offer): Product[] {
    const { types } = this.deps;
    return types
      .parts(children)
      .filter((part) => types.get(part.typeId).isSaleable({ product: part, children: [] }));
  }
}
