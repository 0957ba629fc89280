import { currentRequest, localUrl } from '#framework/http';
import type { ListingQuery } from './ProductListing';

/**
 * Narrows or reorders a page's product list, as filters and search do.
 * Add one to the `refiners` of `Cerise\Catalog\Block\Product\ListProduct`, or of a virtual type of it.
 * @api
 */
export interface ListRefiner {
  /** @param order The name of the chosen item of the block's `orders` argument. */
  refine(query: ListingQuery, order: string): ListingQuery | Promise<ListingQuery>;
}

/** The number of the page of a list that the request asks for. @api */
export function requestedPage(): number {
  return currentRequest.get().idParam('p') || 1;
}

/** The current URL with some query parameters set or, when undefined, removed. All others stay. @api */
export function listUrl(changes: Readonly<Record<string, string | number | undefined>>): string {
  const target = new URL(currentRequest.get().url);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) target.searchParams.delete(name);
    else target.searchParams.set(name, String(value));
  }
  return localUrl(target.href) ?? `?${target.searchParams}`;
}
