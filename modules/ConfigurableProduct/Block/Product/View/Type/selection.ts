import { shownPictures, type Offer } from '#modules/Catalog/Api/currentPage';
import type { Picture } from '#modules/Catalog/Api/product';
import { Decimal } from '#modules/Directory/Api/money';
import type { Variant, VariantAxis } from '../../../../Api/Variants';

export interface Selection {
  /** Option ids by attribute id. */
  chosen: Record<number, number>;
  /** The saleable variants that have those options. */
  matches: Variant[];
}

/**
 * Takes the option that is asked for on each axis, by id or by label, unless that leads to nothing that can be bought.
 * An axis with one option needs no asking.
 */
export function select(
  axes: readonly VariantAxis[],
  variants: readonly Variant[],
  askedFor: (code: string) => string | undefined,
): Selection {
  const selection: Selection = { chosen: {}, matches: variants.filter((variant) => variant.isSaleable) };
  for (const { attributeId, code, options } of axes) {
    const asked = askedFor(code)?.toLowerCase();
    const option =
      options.find(({ id }) => String(id) === asked) ??
      options.find(({ label }) => label.toLowerCase() === asked || options.length === 1);
    const remaining = selection.matches.filter((variant) => variant.optionIds[attributeId] === option?.id);
    if (!option || remaining.length === 0) continue;
    selection.chosen[attributeId] = option.id;
    selection.matches = remaining;
  }
  return selection;
}

/** When the matches look alike: their pictures, then those of the parent that show no particular variant. */
function picturesOf(whole: Offer, variants: readonly Variant[], matches: readonly Variant[]): Picture[] {
  const galleries = matches
    .map((variant) => shownPictures(variant.product))
    .filter((gallery) => gallery.length > 0);
  const [first] = galleries;
  if (!first) return whole.pictures;
  const lookAlike = galleries.every((gallery) => gallery[0]?.file === first[0]?.file);
  if (!lookAlike) return whole.pictures.length > 0 ? whole.pictures : first;

  const ofVariants = new Set(variants.flatMap((variant) => variant.product.gallery.map(({ file }) => file)));
  return [...first, ...whole.pictures.filter(({ file }) => !ofVariants.has(file))];
}

/** The offer of the parent, narrowed to the variants that are still in question. */
export function narrowOffer(
  whole: Offer,
  variants: readonly Variant[],
  matches: readonly Variant[],
  isComplete: boolean,
): Offer {
  const byPrice = [...matches].sort((first, second) =>
    new Decimal(first.price.final).comparedTo(second.price.final),
  );
  const [cheapest] = byPrice;
  const dearest = byPrice.at(-1);
  if (!cheapest || !dearest) return whole;

  const tiers = JSON.stringify(cheapest.tierPrices);
  const haveSameTiers = matches.every((variant) => JSON.stringify(variant.tierPrices) === tiers);
  return {
    product: isComplete ? cheapest.product : whole.product,
    price: { min: cheapest.price, max: dearest.price },
    tierPrices: haveSameTiers ? cheapest.tierPrices : [],
    isSaleable: whole.isSaleable,
    pictures: picturesOf(whole, variants, matches),
  };
}
