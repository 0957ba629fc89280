import type { Style } from './range';

/** What shoppers also call a style whose name, category or colours match. */
const OTHER_WORDS: [pattern: RegExp, words: string][] = [
  [/^Women/, 'women'],
  [/^Men/, 'men'],
  [/\bTee\b/, 't-shirt, tshirt'],
  [/Knitwear/, 'knitwear, sweater, jumper'],
  [/Outerwear/, 'jacket, coat'],
  [/Trousers|Chinos|Joggers|Jeans/, 'trousers, pants'],
  [/Beanie|\bCap\b/, 'hat'],
  [/Bags/, 'bag'],
  [/Card Holder/, 'wallet'],
  [/Cherry|Burgundy/, 'red'],
  [/Forest|Moss|Olive|Sage/, 'green'],
  [/Navy|Cobalt|Indigo/, 'blue'],
  [/Grey|Charcoal/, 'grey, gray'],
];

export function keywordsOf({ category, name, colours }: Style): string[] {
  const text = [category, name, ...colours].join(' ');
  return OTHER_WORDS.filter(([pattern]) => pattern.test(text)).map(([, words]) => words);
}
