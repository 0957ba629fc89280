import type { ProductSet } from '#modules/Catalog/Api/ProductSet';
import type { Facet } from '../Api/facet';

/** Where options that a product has one by one are not to be had on one variant. All lists hold places. */
interface VariantGaps {
  /** The products with no variant that satisfies every active facet, apart from `ignored`. */
  unmatched(ignored?: Facet): number[];
  /** By option id, the products that have it only on variants that other facets rule out. */
  blocked: ReadonlyMap<number, number[]>;
}

export function variantGaps({ variants }: ProductSet, active: readonly Facet[]): VariantGaps {
  const refusedBy = new Map<number, Facet>();
  for (const facet of active) {
    for (const { optionId, isChosen } of facet.items) {
      if (optionId !== undefined && !isChosen) refusedBy.set(optionId, facet);
    }
  }
  const failures: { place: number; reachable: Set<number> }[] = [];
  const blocked = new Map<number, number[]>();

  for (const [place, combinations] of refusedBy.size > 0 ? variants : []) {
    const reachable = new Set<number>();
    let isMatched = false;
    for (const options of combinations) {
      const refused = options.filter((id) => refusedBy.has(id));
      isMatched ||= refused.length === 0;
      // A variant with one refused option would match if the shopper chose that option too.
      if (refused.length <= 1) for (const id of refused.length === 0 ? options : refused) reachable.add(id);
    }
    if (!isMatched) failures.push({ place, reachable });
    for (const id of new Set(combinations.flat())) {
      if (reachable.has(id)) continue;
      if (!blocked.has(id)) blocked.set(id, []);
      blocked.get(id)?.push(place);
    }
  }

  const unmatched = (ignored?: Facet): number[] =>
    failures
      .filter(({ reachable }) => !ignored || ![...reachable].some((id) => refusedBy.get(id) === ignored))
      .map(({ place }) => place);
  return { unmatched, blocked };
}
