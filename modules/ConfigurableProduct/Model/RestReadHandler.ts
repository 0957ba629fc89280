import type { Deps } from '#framework/di';
import { PRODUCT, type Product } from '#modules/Catalog/Api/product';
import type { ReadHandler } from '#modules/Eav/Api/EntityHandlers';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { CONFIGURABLE, configurableOf } from '../Api/configurable';
import { axesOf } from './loadedConfigurable';

const childIdsOf = (parent: Product): number[] => configurableOf(parent).children.map(({ id }) => id);

/** Adds axes and children under the names that Magento's REST clients read. */
export default class RestReadHandler implements ReadHandler<Product> {
  static inject = { values: EntityValues };
  constructor(private readonly deps: Deps<typeof RestReadHandler>) {}

  async execute(products: readonly Product[]): Promise<void> {
    const parents = products.filter(({ typeId }) => typeId === CONFIGURABLE);
    if (parents.length === 0) return;
    const codes = new Set(parents.flatMap(axesOf).map(({ code }) => code));
    const values = await this.deps.values.readScopes(PRODUCT, parents.flatMap(childIdsOf), [...codes]);

    for (const parent of parents) {
      const childIds = childIdsOf(parent);
      parent.extensionAttributes['configurable_product_links'] = childIds;
      parent.extensionAttributes['configurable_product_options'] = axesOf(parent).map((axis, position) => {
        const used = new Set(childIds.map((id) => values.get(id)?.default[axis.code]));
        return {
          id: axis.attributeId,
          attribute_id: String(axis.attributeId),
          label: axis.shownLabel,
          position,
          values: axis.attribute.options
            .filter(({ id }) => used.has(id))
            .map(({ id }) => ({ value_index: id })),
          product_id: parent.id,
        };
      });
    }
  }
}
