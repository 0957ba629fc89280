import { currentRequest, localUrl } from '#framework/http';
import type { Bitmap } from './Bitmap';
import type { ListingQuery } from './ProductListing';
import type { ProductSet } from './ProductSet';

/**
 * Narrows or reorders a page's product list, as search does. If it reads a table of your own, add to the query's `tags`.
 * Add one to the `refiners` of `Cerise\Catalog\Block\Product\ListProduct`, or of a virtual type of it.
 * @api
 */
export interface ListRefiner {
  /** @param order The name of the chosen item of the block's `orders` argument. */
  refine(query: ListingQuery, order: string): ListingQuery | Promise<ListingQuery>;
}

/** What a shopper's filters leave of a list. @api */
export interface ListSelection {
  places: Bitmap;
  /** The chosen options. A card shows its variant in a chosen colour. */
  optionIds: number[];
}

/** The list block, as another block may use it in its `prepare`. @api */
export interface ProductList {
  /** Its products before any filter. */
  candidates(): Promise<ProductSet>;
  filterWith(selection: ListSelection): void;
}

/** The number of the page of a list that the request asks for. */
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
