import { hash } from 'node:crypto';
import { hasOptions, type Attribute } from '#modules/Eav/Api/attribute';
import { periodBetween, type Period } from '#modules/Eav/Api/dates';
import type { Price, PriceRange } from '../../Api/price';
import type { PriceBook } from '../../Api/Pricing';
import { pictureOf, type Picture, type Product } from '../../Api/product';
import type { Offer, OfferedAxis, ProductType } from '../../Api/ProductType';
import type { ProductTypes } from '../../Api/ProductTypes';

/** Stands for every customer group in a price row. */
export const ALL_GROUPS = -1;

export interface StoredCard {
  urlPath: string;
  picture: Picture | null;
  alternatePicture: Picture | null;
  requiresChoice: boolean;
  axes: OfferedAxis[];
}

interface PricePeriod extends PriceRange {
  groupId: number;
  from: string;
  to: string;
}

export interface IndexRow {
  product_id: number;
  sku: string;
  type_id: string;
  name: string;
  visibility: number;
  is_saleable: boolean;
  category_ids: number[];
  positions: Record<number, number>;
  option_ids: number[];
  flag_ids: number[];
  variants?: number[][];
  new_from?: Date;
  new_to?: Date;
  card: StoredCard;
  listing_hash: string;
  prices: PricePeriod[];
}

interface IndexContext {
  types: ProductTypes;
  prices: PriceBook;
  attributes: readonly Attribute[];
  groupIds: readonly number[];
  now: Date;
}

/** When a product counts as new. Without either date it never does. */
export function newPeriod({ attributes }: Product): Period {
  return periodBetween(attributes['news_from_date'], attributes['news_to_date']);
}

function isSamePrice(one: Price, other: Price | undefined): boolean {
  return one.final === other?.final && one.regular === other.regular;
}

/** Prices from now on, so that a listing is right at every moment without a job. */
function pricePeriods(
  offer: Offer,
  type: ProductType,
  { prices, groupIds, now }: IndexContext,
): IndexRow['prices'] {
  const moments = prices.changeMoments([offer.product, ...offer.children]).filter((moment) => moment > now);
  const changes = [...new Set(moments.map(Number))].sort((a, b) => a - b).map((time) => new Date(time));
  const periodsOf = (groupId: number): PricePeriod[] =>
    [now, ...changes].map((start, index) => ({
      groupId,
      from: index === 0 ? '-infinity' : start.toISOString(),
      to: changes[index]?.toISOString() ?? 'infinity',
      ...type.priceRange(offer, prices.priceOf(groupId, start)),
    }));

  const [first = [], ...others] = groupIds.map(periodsOf);
  const isLikeFirst = ({ min, max }: PricePeriod, index: number): boolean =>
    isSamePrice(min, first[index]?.min) && isSamePrice(max, first[index]?.max);
  if (!others.every((periods) => periods.every(isLikeFirst))) return first.concat(...others);
  for (const period of first) period.groupId = ALL_GROUPS;
  return first;
}

/** Every attribute counts, filterable or not, so that making one filterable needs no rebuild. */
function facets(
  sources: readonly Product[],
  attributes: readonly Attribute[],
): Pick<IndexRow, 'option_ids' | 'flag_ids'> {
  const optionIds = new Set<number>();
  const flagIds = new Set<number>();
  for (const attribute of attributes) {
    for (const source of sources) {
      const value = source.attributes[attribute.code] ?? null;
      if (value === true && attribute.input === 'boolean') flagIds.add(attribute.id);
      if (value === null || attribute.sourceModel || !hasOptions(attribute)) continue;
      for (const id of Array.isArray(value) ? value : [value]) optionIds.add(Number(id));
    }
  }
  return { option_ids: [...optionIds].sort((a, b) => a - b), flag_ids: [...flagIds] };
}

/** The options of each variant on offer, if some combination of them is missing. */
function partialVariants(
  variants: readonly Product[],
  axes: readonly OfferedAxis[],
  attributes: readonly Attribute[],
): number[][] | undefined {
  const possible = axes.reduce((count, { options }) => count * options.length, 1);
  if (axes.length < 2 || variants.length >= possible) return undefined;
  const codes = axes.flatMap(
    ({ attributeId }) => attributes.find(({ id }) => id === attributeId)?.code ?? [],
  );
  return variants.map((variant) => codes.map((code) => Number(variant.attributes[code])));
}

function card(offer: Offer, type: ProductType, types: ProductTypes): StoredCard {
  const { product, children } = offer;
  const picture =
    [product, ...children].map((source) => pictureOf(source, 'small_image')).find(Boolean) ?? null;
  const alternate = product.gallery.find(({ file, isDisabled }) => !isDisabled && file !== picture?.file);
  return {
    urlPath: product.urlPath ?? `catalog/product/view/id/${product.id}`,
    picture,
    alternatePicture: alternate ? { file: alternate.file, label: alternate.label || product.name } : null,
    requiresChoice: types.requiresChoice(offer),
    axes: type.axes(offer),
  };
}

/** What the index holds about a product in the current store view. */
export function indexRow(offer: Offer, context: IndexContext): IndexRow {
  const { product } = offer;
  const type = context.types.get(product.typeId);
  const { from, to } = newPeriod(product);
  const sources = type.filterSources(offer);
  const stored = card(offer, type, context.types);
  const variants = sources.filter((source) => source !== product);
  const listed = {
    product_id: product.id,
    sku: product.sku,
    type_id: product.typeId,
    name: product.name,
    visibility: product.visibility,
    is_saleable: type.isSaleable(offer),
    category_ids: product.categories.map(({ categoryId }) => categoryId),
    positions: Object.fromEntries(
      product.categories.map(({ categoryId, position }) => [categoryId, position]),
    ),
    ...facets(sources, context.attributes),
    variants: partialVariants(variants, stored.axes, context.attributes),
    new_from: from,
    new_to: to,
    prices: pricePeriods(offer, type, context),
  };
  const sortValues = context.attributes
    .filter(({ usedForSortBy }) => usedForSortBy)
    .map(({ code }) => product.attributes[code]);
  const listingHash = hash('sha1', JSON.stringify([listed, sortValues]), 'base64url');
  return Object.assign(listed, { card: stored, listing_hash: listingHash });
}
