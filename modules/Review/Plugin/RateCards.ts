import type { ProductCard, ProductListing } from '#modules/Catalog/Api/ProductListing';
import { ratings } from '../Model/ratings';

type Listing = Awaited<ReturnType<ProductListing['list']>>;

export default class RateCards {
  async afterCards(_subject: ProductListing, cards: ProductCard[]): Promise<ProductCard[]> {
    const known = await ratings();
    return cards.map((card) => (known.has(card.id) ? { ...card, rating: known.get(card.id) } : card));
  }

  async afterList(subject: ProductListing, listing: Listing): Promise<Listing> {
    return { ...listing, items: await this.afterCards(subject, listing.items) };
  }
}
