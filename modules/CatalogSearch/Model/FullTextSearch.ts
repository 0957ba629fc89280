import { tagPage } from '#framework/cache';
import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { ProductListing, type ListingQuery, type ProductCard } from '#modules/Catalog/Api/ProductListing';
import { remembered } from '#modules/Catalog/Api/remembered';
import { Search, type SearchResult } from '../Api/Search';
import { corrected } from './corrections';
import { matchingQuery } from './matchingQuery';
import { termsOf, type Term } from './terms';
import { language, SEARCH_TAG, tidy, wordsOf } from './words';

const MAX_WORDS = 12;

const textOf = (terms: readonly Term[]): string => terms.map(({ text }) => text).join(' ');

function askedTerms(text: string): Promise<Term[]> {
  const words = wordsOf(text).slice(0, MAX_WORDS);
  return remembered(['terms', language(), words], () => termsOf(words));
}

/** A corrected word may have synonyms in its turn. */
function correctedTerms(terms: readonly Term[]): Promise<Term[]> {
  return remembered(['corrected terms', language(), terms], async () => {
    tagPage([SEARCH_TAG]);
    const guessed = await corrected(terms);
    return (await askedTerms(textOf(guessed))).map(({ text, alternatives }) => ({
      text,
      alternatives: [...alternatives, ...(guessed.find((term) => term.text === text)?.alternatives ?? [])],
    }));
  });
}

/** Looks for the words as they are, and corrects them only when that finds nothing. */
export default class FullTextSearch extends Search {
  static inject = { listing: ProductListing };
  constructor(private readonly deps: Deps<typeof FullTextSearch>) {
    super();
  }

  async find(given: string): Promise<SearchResult> {
    const text = tidy(given);
    const terms = await askedTerms(text);
    const exact = await this.result(text, terms);
    if (exact.totalCount > 0) return exact;

    const guess = await correctedTerms(terms);
    const second = await this.result(text, guess);
    return second.totalCount > 0 ? { ...second, correctedText: textOf(guess) } : exact;
  }

  async suggest(given: string, limit: number): Promise<ProductCard[]> {
    const terms = await askedTerms(tidy(given));
    const cards = await this.best(matchingQuery(terms, true), limit);
    return cards.length > 0 ? cards : this.best(matchingQuery(await correctedTerms(terms)), limit);
  }

  /** Unlike a listing, it does not count the matches, which would double the work. */
  private async best(matching: ListingQuery, limit: number): Promise<ProductCard[]> {
    const { listing } = this.deps;
    const rows = await query<{ id: number }>(sql`
      SELECT product.product_id AS id ${await listing.source(matching)}
      ORDER BY ${matching.sort} DESC, product.product_id DESC LIMIT ${limit}`);
    return listing.cards(rows.map(({ id }) => id));
  }

  private async result(text: string, terms: readonly Term[]): Promise<SearchResult> {
    const matching = matchingQuery(terms);
    return { text, query: matching, totalCount: (await this.deps.listing.set(matching)).ids.length };
  }
}
