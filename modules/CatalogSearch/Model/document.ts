import { hash } from 'node:crypto';
import { decodeHTML } from 'entities';
import type { Product } from '#modules/Catalog/Api/product';
import type { Offer } from '#modules/Catalog/Api/ProductType';
import { hasOptions, storeLabel, type Attribute } from '#modules/Eav/Api/attribute';
import { language, skuLexeme, wordsOf } from './words';

/** These keep a document well within what a tsvector holds. */
const MAX_TEXT_LENGTH = 20_000;
const MAX_WORDS = 4_000;
const MAX_SKUS = 2_000;

type Grade = 'a' | 'b' | 'c' | 'd';

/** A product's distinct words in each of PostgreSQL's four weights. */
export interface SearchDocument extends Record<Grade, string> {
  id: number;
  skus: string;
  hash: string;
}

/** A searchable attribute, with the words of its options in the current store view. */
export interface SearchField {
  attribute: Attribute;
  optionWords: ReadonlyMap<unknown, string[]>;
}

function gradeOf({ searchWeight }: Attribute): Grade {
  if (searchWeight >= 5) return 'a';
  if (searchWeight >= 3) return 'b';
  return searchWeight === 2 ? 'c' : 'd';
}

export function searchFields(attributes: readonly Attribute[]): SearchField[] {
  return attributes
    .filter(({ isSearchable }) => isSearchable)
    .map((attribute) => ({
      attribute,
      optionWords: new Map(attribute.options.map((option) => [option.id, wordsOf(storeLabel(option))])),
    }));
}

function textOf({ code, input }: Attribute, product: Product): string {
  const text = String(product.attributes[code] ?? '').slice(0, MAX_TEXT_LENGTH);
  return input === 'texteditor' ? decodeHTML(text.replace(/<[^<>]*>|\{\{[^{}]*\}\}/g, ' ')) : text;
}

function wordsIn(
  { attribute, optionWords }: SearchField,
  product: Product,
  sources: readonly Product[],
): string[] {
  const isChoice = hasOptions(attribute) || attribute.input === 'boolean';
  if (!isChoice) return attribute.code in product.attributes ? wordsOf(textOf(attribute, product)) : [];
  const values = sources.flatMap((source) => source.attributes[attribute.code] ?? []);
  if (values.includes(true)) return wordsOf(storeLabel(attribute));
  return values.flatMap((value) => optionWords.get(value) ?? []);
}

/** @param sources The products whose options it is found by, as in filters. */
export function documentOf(
  { product, children }: Offer,
  sources: readonly Product[],
  fields: readonly SearchField[],
): SearchDocument {
  const words: Record<Grade, Set<string>> = {
    a: new Set(),
    b: new Set(wordsOf(product.sku)),
    c: new Set(),
    d: new Set(),
  };
  for (const field of fields) {
    const graded = words[gradeOf(field.attribute)];
    for (const word of wordsIn(field, product, sources)) graded.add(word);
  }
  const text = (grade: Grade): string => [...words[grade]].slice(0, MAX_WORDS).join(' ');
  const skus = [product, ...children].slice(0, MAX_SKUS).map(({ sku }) => `${skuLexeme(sku)}:1B`);
  const content = { a: text('a'), b: text('b'), c: text('c'), d: text('d'), skus: skus.join(' ') };
  return {
    id: product.id,
    ...content,
    hash: hash('sha1', language() + JSON.stringify(content), 'base64url'),
  };
}
