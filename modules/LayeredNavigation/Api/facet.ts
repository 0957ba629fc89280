import { currentRequest } from '#framework/http';
import type { Places } from '#modules/Catalog/Api/Bitmap';
import type { ProductSet } from '#modules/Catalog/Api/ProductSet';
import type { Attribute, Swatch } from '#modules/Eav/Api/attribute';

const MAX_VALUES = 50;

/** @api */
export interface FacetItem {
  /** What stands in the URL. */
  value: string;
  label: string;
  isChosen: boolean;
  /** The products that have it. */
  places: Places;
  optionId?: number;
  swatch?: Swatch | null;
}

/** A product must have one of the chosen items of every facet. @api */
export interface Facet {
  /** The query parameter. */
  code: string;
  label: string;
  /** A `flag` has one item, and shares a heading with the other flags. */
  look: 'list' | 'colors' | 'boxes' | 'flag';
  /** Lower comes first. */
  position: number;
  items: FacetItem[];
}

/** @api */
export interface FacetContext {
  set: ProductSet;
  /** The attributes that are filters on this kind of page. */
  attributes: readonly Attribute[];
}

/** Add one to the `sources` of `Cerise\LayeredNavigation\Block\Navigation`. @api */
export interface FacetSource {
  facets(context: FacetContext): Facet[] | Promise<Facet[]>;
}

/** What the URL chooses, in lower case: `color=1&color=2`, `color[]=1` and `color=1,2` all work. @api */
export function requestedValues(code: string): string[] {
  const { searchParams } = currentRequest.get().url;
  const given = [...searchParams.getAll(code), ...searchParams.getAll(`${code}[]`)];
  // A label may hold a comma, so the whole text counts too.
  const values = given.flatMap((text) => [text, ...text.split(',')]).map((text) => text.trim().toLowerCase());
  return [...new Set(values)].filter(Boolean).slice(0, MAX_VALUES);
}
