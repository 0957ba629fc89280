import { pool, type Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { BuyRequest, CartLine, CartLineModifier } from './CartLines';
import type { PriceOf } from './price';
import type { Product } from './product';
import type { Offer, ProductType } from './ProductType';

/** The product types by id, and the modifiers that apply to all of them. @api */
export class ProductTypes {
  static inject = { types: pool<ProductType | null>(), modifiers: pool<CartLineModifier | null>() };
  constructor(private readonly deps: Deps<typeof ProductTypes>) {}

  ids(): string[] {
    return Object.keys(this.deps.types).filter((id) => this.deps.types[id]);
  }

  /** Those whose quantity is their children's. */
  compositeIds(): string[] {
    return this.ids().filter((id) => this.get(id).isComposite);
  }

  /** A product can outlive the module of its type. */
  find(id: string): ProductType | undefined {
    return Object.hasOwn(this.deps.types, id) ? (this.deps.types[id] ?? undefined) : undefined;
  }

  /** @throws FieldError */
  get(id: string): ProductType {
    const type = this.find(id);
    if (!type) {
      throw new FieldError(
        'type_id',
        'There is no product type "%1". Use one of: %2.',
        id,
        this.ids().join(', '),
      );
    }
    return type;
  }

  requiresChoice(offer: Offer): boolean {
    const { product } = offer;
    return (
      this.get(product.typeId).requiresChoice(offer) ||
      this.modifiers().some((modifier) => modifier.requiresChoice(product))
    );
  }

  /** Those of the products that can be sold inside another, because they need no choice of their own. */
  parts(products: readonly Product[]): Product[] {
    return products.filter((product) => !this.requiresChoice({ product, children: [] }));
  }

  prepare(offer: Offer, request: BuyRequest, priceOf: PriceOf): CartLine[] {
    const lines = this.get(offer.product.typeId).prepare(offer, request, priceOf);
    return lines.map((line) =>
      this.modifiers().reduce((soFar, modifier) => modifier.modify(soFar, offer.product, request), line),
    );
  }

  private modifiers(): CartLineModifier[] {
    return Object.values(this.deps.modifiers).filter((modifier) => modifier !== null);
  }
}
