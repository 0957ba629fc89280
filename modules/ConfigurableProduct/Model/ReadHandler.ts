import type { Deps } from '#framework/di';
import { PRODUCT, type Product } from '#modules/Catalog/Api/product';
import { storeLabel, type Attribute } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { ReadHandler as Handler } from '#modules/Eav/Api/EntityHandlers';
import { CONFIGURABLE } from '../Api/configurable';
import { loadConfigurations } from './configurations';
import type { LoadedConfigurable } from './loadedConfigurable';

export default class ReadHandler implements Handler<Product> {
  static inject = { attributes: Attributes };
  constructor(private readonly deps: Deps<typeof ReadHandler>) {}

  async execute(products: readonly Product[]): Promise<void> {
    const parents = products.filter(({ typeId }) => typeId === CONFIGURABLE);
    if (parents.length === 0) return;
    const configurations = await loadConfigurations(parents.map(({ id }) => id));
    const attributes = new Map(
      (await this.deps.attributes.list(PRODUCT)).map((attribute) => [attribute.id, attribute]),
    );

    for (const parent of parents) {
      const { axes = [], children = [] } = configurations.get(parent.id) ?? {};
      const loaded: LoadedConfigurable = {
        axes: axes.map((axis) => {
          const attribute = attributes.get(axis.attributeId) as Attribute;
          return { ...axis, attribute, shownLabel: axis.label ?? storeLabel(attribute) };
        }),
        children: children.map(({ id, sku }) => ({ id, sku })),
      };
      parent.extensionAttributes['configurable'] = loaded;
    }
  }
}
