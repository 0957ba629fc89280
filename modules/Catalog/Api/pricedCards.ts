import { resolve } from '#framework/context';
import { PriceDisplay, type PriceBox } from './PriceDisplay';
import type { ProductCard } from './ProductListing';

/** What the templates `product/list/grid` and `product/list/card` take. @api */
export interface PricedCard extends ProductCard {
  priceBox: PriceBox;
  /** Option ids by attribute code, which the card's link chooses. */
  choice?: Record<string, number>;
}

/** @api */
export async function pricedCards(cards: readonly ProductCard[]): Promise<PricedCard[]> {
  const prices = await resolve(PriceDisplay).formatter(cards.map((card) => card.id));
  return cards.map((card) => ({ ...card, priceBox: prices.box(card.id, card.price) }));
}
