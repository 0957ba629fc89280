import { z } from 'zod';
import type { Deps } from '#framework/di';
import { parseWire } from '#framework/webapi';
import { PRODUCT } from '#modules/Catalog/Api/product';
import type { ProductPresenter, SentProduct } from '#modules/Catalog/Api/ProductPresenter';
import { Products } from '#modules/Catalog/Api/Products';
import { found, inOrder } from '#modules/Catalog/Api/RestProducts';
import { storeLabel } from '#modules/Eav/Api/attribute';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { CONFIGURABLE, type ConfigurableInput } from '../Api/configurable';

/** An axis's values are those of the variants, so any that a client lists play no part. */
export const sentAxisSchema = z.object({
  attributeId: z.int32(),
  label: z.string().optional(),
  position: z.int32().optional(),
});

export type SentAxis = z.infer<typeof sentAxisSchema>;
export type Axis = NonNullable<ConfigurableInput['axes']>[number];

const sentSchema = z
  .object({
    configurableProductOptions: z.array(sentAxisSchema),
    configurableProductLinks: z.array(z.int32()),
  })
  .partial();

/** Reads axes and variants from a product's payload. `RestReadHandler` writes them. */
export default class RestPresenter implements ProductPresenter {
  static inject = { attributes: Attributes, products: Products };
  constructor(private readonly deps: Deps<typeof RestPresenter>) {}

  async accept({ typeId, extensionAttributes }: SentProduct): Promise<Record<string, ConfigurableInput>> {
    if (typeId !== CONFIGURABLE) return {};
    const sent = parseWire(sentSchema, extensionAttributes);
    const { configurableProductOptions: options, configurableProductLinks: childIds } = sent;
    const ordered = options && inOrder(options, ({ position }) => position);
    const axes = ordered && (await Promise.all(ordered.map((axis) => this.axisOf(axis))));
    return { [CONFIGURABLE]: { axes, childSkus: childIds && (await this.skusOf(childIds)) } };
  }

  async axisOf({ attributeId, label }: SentAxis): Promise<Axis> {
    const attributes = await this.deps.attributes.list(PRODUCT);
    const attribute = found(
      attributes.find(({ id }) => id === attributeId),
      'attributeId',
      attributeId,
    );
    return { code: attribute.code, label: label === storeLabel(attribute) ? null : label };
  }

  private async skusOf(ids: readonly number[]): Promise<string[]> {
    const children = await this.deps.products.getMany(ids);
    return ids.map((id) => found(children.get(id), 'productId', id).sku);
  }
}
