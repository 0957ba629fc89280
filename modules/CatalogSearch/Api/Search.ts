import { requestSlot } from '#framework/context';
import type { ListingQuery, ProductCard } from '#modules/Catalog/Api/ProductListing';

/** @api */
export const MAX_QUERY_LENGTH = 128;

/** @api */
export interface SearchResult {
  /** What was asked, tidied. */
  text: string;
  /** What was searched for instead, when the text itself finds nothing. */
  correctedText?: string;
  /** For `ProductListing`, with the best match first. */
  query: ListingQuery;
  totalCount: number;
}

/** Searches the current store view. Reading tags the page. Set a preference to use another engine. @api */
export abstract class Search {
  abstract find(text: string): Promise<SearchResult>;
  /** For a text whose last word may be unfinished. */
  abstract suggest(text: string, limit: number): Promise<ProductCard[]>;
}

/** Set on the page of search results. @api */
export const currentSearch = requestSlot<SearchResult>('current search');
