import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { PRODUCT, type SavedProduct } from '#modules/Catalog/Api/product';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { EntityValues, type ScopedValues } from '#modules/Eav/Api/EntityValues';
import { loadConfigurations, type Configuration } from './configurations';

interface Fault {
  error: FieldError;
  childIds: number[];
}

/** Checks, after a save, that every variant of the families that it touched has its own combination of options. */
export default class FamilyChecker {
  static inject = { values: EntityValues, types: ProductTypes };
  constructor(private readonly deps: Deps<typeof FamilyChecker>) {}

  async check(saved: readonly SavedProduct[], parentIds: readonly number[]): Promise<void> {
    const changedIds = saved.filter(({ isNew }) => !isNew).map(({ id }) => id);
    const links = await query<{ id: number }>(
      sql`SELECT DISTINCT parent_id AS id FROM catalog_product_super_link WHERE child_id = ANY(${changedIds})`,
    );
    const families = [...(await loadConfigurations([...parentIds, ...links.map(({ id }) => id)])).values()];
    if (families.length === 0) return;

    const childIds = families.flatMap(({ children }) => children.map(({ id }) => id));
    const codes = new Set(families.flatMap(({ axes }) => axes.map(({ code }) => code)));
    const values = await this.deps.values.readScopes(PRODUCT, childIds, [...codes]);
    const byId = new Map(saved.map((product) => [product.id, product]));
    for (const family of families) {
      for (const { error, childIds: culprits } of this.faultsOf(family, values)) {
        const blamed = [family.id, ...culprits].map((id) => byId.get(id)).find(Boolean);
        blamed?.refuse(error);
      }
    }
  }

  private typeFault({ sku, typeId }: Configuration['children'][number]): FieldError | undefined {
    if (this.deps.types.find(typeId)?.isComposite) {
      return new FieldError('configurable', '%1 has parts of its own, so it cannot be a variant.', sku);
    }
    // An order names the parent, so the buyer would never be granted the variant's links.
    if (typeId === 'downloadable') {
      return new FieldError('configurable', '%1 is downloadable, so it cannot be a variant.', sku);
    }
    return undefined;
  }

  private *faultsOf(
    { axes, children }: Configuration,
    values: ReadonlyMap<number, ScopedValues>,
  ): Generator<Fault> {
    if (axes.length === 0 && children.length > 0) {
      yield {
        error: new FieldError('configurable', 'Choose the attributes that the variants differ in.'),
        childIds: [],
      };
    }
    const combinations = new Map<string, { id: number; sku: string }>();
    for (const child of children) {
      const own = values.get(child.id)?.default ?? {};
      const unset = axes.find(({ code }) => !own[code]);
      const combination = axes.map(({ code }) => own[code]).join();
      const twin = combinations.get(combination);
      const misfit = this.typeFault(child);
      if (misfit) {
        yield { error: misfit, childIds: [child.id] };
      } else if (unset) {
        yield {
          error: new FieldError(unset.code, 'The variant %1 needs a value for "%2".', child.sku, unset.code),
          childIds: [child.id],
        };
      } else if (twin) {
        yield {
          error: new FieldError(
            'configurable',
            'The variants %1 and %2 have the same options.',
            twin.sku,
            child.sku,
          ),
          childIds: [child.id, twin.id],
        };
      } else {
        combinations.set(combination, child);
      }
    }
  }
}
