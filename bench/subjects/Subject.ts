import {
  CATEGORY_SIZE,
  generateProduct,
  MATCHES_PER_WORD,
  searchWord,
} from '../../modules/Performance/Model/catalog';
import type { Work } from '../load';

/** The same work, as one platform does it. */
export interface Subject {
  category: Work;
  product: Work;
  search: Work;
  order: Work;
}

export const PRODUCTS = Array.from({ length: CATEGORY_SIZE }, (_, position) => generateProduct(position));
export const WORDS = Array.from({ length: CATEGORY_SIZE / MATCHES_PER_WORD }, (_, hundred) =>
  searchWord(hundred),
);
export const CATEGORY_PAGES = 20;

/** Each turn takes the next item, so that no single page stands for all. */
export function inTurn<T>(items: readonly T[], turn: number): T {
  return items[turn % items.length] as T;
}

/** As a search word appears in a product's name. */
export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
