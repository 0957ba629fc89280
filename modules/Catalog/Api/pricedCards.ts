import { resolve } from '#framework/context';
import { PriceDisplay, type PriceBox } from './PriceDisplay';
import type { ProductCard } from './ProductListing';

/** What the templates `product/list/grid` and `product/list/card` take. @api */
export interface PricedCard extends ProductCard {
  priceBox: PriceBox;
}

/** @api */
export async function pricedCards(cards: readonly ProductCard[]): Promise<PricedCard[]> {
  const prices = await resolve(PriceDisplay).formatter(cards.map((card) => card.id));
  return cards.map((card) => ({ ...card, priceBox: prices.box(card.id, card.price) }));
}
