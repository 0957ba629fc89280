// The generated catalog. The benchmark gives a peer the same one, so this file imports nothing of the shop.
import { hash } from 'node:crypto';

export const COLORS = ['Black', 'Blue', 'Green', 'Orange', 'Purple', 'Red', 'White'];
export const SIZES = ['S', 'M', 'L'];
export const CATEGORY_SIZE = 2_000;
export const LARGE_CATEGORY_SIZE = 50_000;
export const MATCHES_PER_WORD = 100;

const KINDS = ['Jacket', 'Shirt', 'Sweater', 'Scarf', 'Trousers', 'Bag', 'Cap', 'Coat'];
const FABRICS = ['cotton', 'linen', 'wool', 'denim', 'silk', 'canvas'];
const SYLLABLES = [...'bdfgklmnprtvz'].flatMap((consonant) => [...'aiou'].map((vowel) => consonant + vowel));

interface GeneratedProduct {
  sku: string;
  name: string;
  urlKey: string;
  description: string;
  price: string;
  color: string;
  size: string;
  category: string;
}

function chooser(key: string): <T>(items: readonly T[]) => T {
  const bytes = hash('sha1', key, 'buffer');
  let used = 0;
  return <T>(items: readonly T[]) => items[bytes.readUInt16BE(2 * used++) % items.length] as T;
}

/** An invented word that is in the names of the products of one hundred. */
export function searchWord(hundred: number): string {
  const choose = chooser(`word ${hundred}`);
  return `${Array.from({ length: 5 }, () => choose(SYLLABLES)).join('')}x`;
}

/** The same seed and position always give the same product, however large the catalog. */
export function generateProduct(position: number, seed = 1): GeneratedProduct {
  const choose = chooser(`${seed} ${position}`);
  const word = searchWord(Math.floor(position / MATCHES_PER_WORD));
  const kind = choose(KINDS);
  const whole = choose(Array.from({ length: 190 }, (_, index) => index + 10));
  return {
    sku: `PERF-${String(position).padStart(7, '0')}`,
    name: `${word.charAt(0).toUpperCase()}${word.slice(1)} ${kind} ${position}`,
    urlKey: `item-${position}`,
    description: `A ${kind.toLowerCase()} in ${choose(FABRICS)}, cut for every day and made to last.`,
    price: `${whole}.${choose(['00', '50', '95'])}`,
    color: choose(COLORS),
    size: choose(SIZES),
    category: `Range ${Math.floor(position / CATEGORY_SIZE) + 1}`,
  };
}
