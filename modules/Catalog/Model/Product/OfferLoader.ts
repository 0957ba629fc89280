import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { Pricing, type PriceBook } from '../../Api/Pricing';
import type { Product } from '../../Api/product';
import type { Offer } from '../../Api/ProductType';
import { ProductTypes } from '../../Api/ProductTypes';
import ProductReader from './ProductReader';

export interface Shelf {
  /** Those of the products asked for that the current store view sells. */
  offers: Map<number, Offer>;
  /** Every product that was read, children included. */
  products: Map<number, Product>;
  prices: PriceBook;
}

/** Reads products with their children and prices, for pages, carts and the index alike. */
export default class OfferLoader {
  static inject = { reader: ProductReader, types: ProductTypes, pricing: Pricing };
  constructor(private readonly deps: Deps<typeof OfferLoader>) {}

  async load(ids: readonly number[]): Promise<Shelf> {
    const products = await this.deps.reader.read(ids);
    const sold = [...products.values()].filter((product) => this.isSold(product));
    const unread = sold.flatMap((product) => this.childIds(product)).filter((id) => !products.has(id));
    for (const [id, child] of await this.deps.reader.read(unread)) products.set(id, child);

    const offers = new Map<number, Offer>();
    for (const product of sold) {
      const children = this.childIds(product).flatMap((id) => products.get(id) ?? []);
      offers.set(product.id, { product, children: children.filter((child) => this.isSold(child)) });
    }
    return { offers, products, prices: await this.deps.pricing.load([...products.values()]) };
  }

  childIds(product: Product): number[] {
    return this.deps.types.find(product.typeId)?.childIds(product) ?? [];
  }

  private isSold(product: Product): boolean {
    const isInWebsite = product.websiteIds.includes(currentStore().websiteId);
    return product.isEnabled && isInWebsite && this.deps.types.find(product.typeId) !== undefined;
  }
}
