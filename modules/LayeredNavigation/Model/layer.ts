import { requestSlot } from '#framework/context';
import { Bitmap } from '#modules/Catalog/Api/Bitmap';
import { listUrl, type ListSelection } from '#modules/Catalog/Api/productList';
import type { ProductSet } from '#modules/Catalog/Api/ProductSet';
import type { Facet, FacetItem } from '../Api/facet';
import { variantGaps } from './variantGaps';

export interface CountedItem extends FacetItem {
  /** The products that have it, among those that the other facets leave. */
  count: number;
}

export interface CountedFacet extends Facet {
  items: CountedItem[];
}

interface Chip {
  facet: Facet;
  label: string;
  removeUrl: string;
}

/** A list's filters as the URL sets them. */
export interface Layer extends ListSelection {
  facets: CountedFacet[];
  chips: Chip[];
  clearUrl: string;
}

export const currentLayer = requestSlot<Layer>('filters');

const chosenItems = (facet: Facet): FacetItem[] => facet.items.filter(({ isChosen }) => isChosen);

function without(codes: readonly string[]): Record<string, undefined> {
  const names = ['p', ...codes.flatMap((code) => [code, `${code}[]`])];
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

function chipsOf(facet: Facet): Chip[] {
  const chosen = chosenItems(facet);
  return chosen.map((item) => {
    const others = chosen.filter((other) => other !== item).map(({ value }) => value);
    const removeUrl = listUrl({ ...without([facet.code]), [facet.code]: others.join(',') || undefined });
    return { facet, label: item.label, removeUrl };
  });
}

export function applyFacets(set: ProductSet, facets: readonly Facet[]): Layer {
  const size = set.ids.length;
  const everything = Bitmap.all(size);
  const active = facets.filter((facet) => chosenItems(facet).length > 0);
  const matches = active.map((facet) => {
    const parts = chosenItems(facet).map(({ places }) => places);
    return Bitmap.union(size, parts);
  });
  const { unmatched, blocked } = variantGaps(set, active);
  const leftByAllBut = (facet?: Facet): Bitmap =>
    matches
      .reduce((left, match, index) => (active[index] === facet ? left : left.and(match)), everything)
      .without(unmatched(facet));
  const places = leftByAllBut();

  const counted = facets.flatMap((facet) => {
    const isActive = active.includes(facet);
    const left = isActive ? leftByAllBut(facet) : places;
    const countOf = (item: FacetItem): number =>
      left.count(item.places) - left.count(blocked.get(item.optionId ?? 0) ?? []);
    // An item that other choices rule out stays, so that the form keeps its shape.
    const items = facet.items
      .map((item) => ({ ...item, count: countOf(item) }))
      .filter((item) => item.isChosen || item.count > 0 || everything.count(item.places) > 0);
    const canNarrow = items.some((item) => everything.count(item.places) < size);
    return isActive || canNarrow ? [{ ...facet, items }] : [];
  });
  return {
    places,
    optionIds: active.flatMap(chosenItems).flatMap(({ optionId }) => optionId ?? []),
    facets: counted,
    chips: active.flatMap(chipsOf),
    clearUrl: listUrl(without(active.map(({ code }) => code))),
  };
}
