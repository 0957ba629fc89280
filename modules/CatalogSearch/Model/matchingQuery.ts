import { sql, type Sql } from '#framework/db';
import type { ListingQuery } from '#modules/Catalog/Api/ProductListing';
import type { Term } from './terms';
import { SEARCH_TAG, skuLexeme, stemmer } from './words';

const MIN_SKU_PREFIX = 3;
/** A word of letters and digits is a code, such as a part of a SKU, whose start is enough. */
const CODE = /^(?=.*\d)(?=.*\p{L})\S{3,}$/u;

const NOTHING = sql`''::tsquery`;

const anyOf = (parts: readonly Sql[]): Sql =>
  parts.reduce((left, right) => sql`(${left} || ${right})`, NOTHING);
const allOf = (parts: readonly Sql[]): Sql =>
  parts.reduce((left, right) => sql`(${left} && ${right})`, NOTHING);
const startingWith = (lexeme: string): Sql => sql`${`${lexeme}:*`}::tsquery`;

function termSql({ text, alternatives }: Term, isUnfinished: boolean): Sql {
  const parts = [...new Set([text, ...alternatives])].map(
    (phrase) => sql`plainto_tsquery(${stemmer()}, ${phrase})`,
  );
  if (isUnfinished || CODE.test(text)) parts.push(startingWith(`'${text}'`));
  return anyOf(parts);
}

/** The products that have every term, or whose SKU starts with them. */
export function matchingQuery(terms: readonly Term[], isTyping = false): ListingQuery {
  const parts = terms.map((term, index) => termSql(term, isTyping && index === terms.length - 1));
  const joined = terms.map(({ text }) => text.replaceAll(' ', '')).join('');
  const sku = joined.length >= MIN_SKU_PREFIX ? startingWith(skuLexeme(joined)) : NOTHING;
  // For an AND, ts_rank measures the distance between the words. For an OR it adds up their weights.
  const rank = sql`ts_rank(search.document, ${anyOf([...parts, sku])})`;
  return {
    visibleIn: 'search',
    joins: [
      sql`JOIN catalog_search_index search ON search.product_id = product.product_id AND search.store_id = product.store_id`,
    ],
    conditions: [terms.length > 0 ? sql`search.document @@ ${anyOf([allOf(parts), sku])}` : sql`FALSE`],
    sort: sql`${rank} * CASE WHEN product.is_saleable THEN 1 ELSE 0.7 END`,
    direction: 'desc',
    tags: [SEARCH_TAG],
  };
}
