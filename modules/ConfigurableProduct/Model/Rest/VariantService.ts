import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { parseWire } from '#framework/webapi';
import type { Product } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import {
  found,
  placed,
  productPayloadSchema,
  RestProducts,
  sameSku,
} from '#modules/Catalog/Api/RestProducts';
import type { ProductPayload } from '#modules/Catalog/Api/RestProducts';
import {
  CONFIGURABLE,
  configurableOf,
  type Configurable,
  type ConfigurableInput,
} from '../../Api/configurable';
import RestPresenter, { sentAxisSchema, type Axis, type SentAxis } from '../RestPresenter';
import RestReadHandler from '../RestReadHandler';

const optionSchema = z.object({
  id: z.number(),
  attributeId: z.string(),
  label: z.string(),
  position: z.number(),
  values: z.array(z.object({ valueIndex: z.number() })),
  productId: z.number(),
});
type OptionPayload = z.infer<typeof optionSchema>;

const bySku = z.object({ sku: z.string() });
const byChild = bySku.extend({ childSku: z.string() });
const byOption = bySku.extend({ id: z.int32() });

function familyOf(product: Product): Configurable {
  if (product.typeId !== CONFIGURABLE) {
    throw new UserError('"%1" is not a configurable product.', product.sku);
  }
  return configurableOf(product);
}

/** A configurable product's variants and axes. An axis has the id of its attribute. */
export default class VariantService {
  static schemas = {
    getChildren: { input: bySku, output: z.array(productPayloadSchema) },
    addChild: { input: byChild, output: z.boolean() },
    removeChild: { input: byChild, output: z.boolean() },
    getOptions: { input: bySku, output: z.array(optionSchema) },
    getOption: { input: byOption, output: optionSchema },
    saveOption: { input: bySku.extend({ option: sentAxisSchema }), output: z.number() },
    removeOption: { input: byOption, output: z.boolean() },
  };
  static inject = {
    products: Products,
    rest: RestProducts,
    presenter: RestPresenter,
    reader: RestReadHandler,
  };
  constructor(private readonly deps: Deps<typeof VariantService>) {}

  async getChildren(sku: string): Promise<ProductPayload[]> {
    const ids = familyOf(await this.deps.products.get(sku)).children.map(({ id }) => id);
    const children = await this.deps.products.getMany(ids);
    return this.deps.rest.present(ids.flatMap((id) => children.get(id) ?? []));
  }

  addChild(sku: string, childSku: string): Promise<boolean> {
    return this.change(sku, ({ children }) => {
      const skus = children.map((child) => child.sku);
      if (skus.some((other) => sameSku(other, childSku))) {
        throw new UserError('The product is already attached.');
      }
      return { childSkus: [...skus, childSku] };
    });
  }

  removeChild(sku: string, childSku: string): Promise<boolean> {
    return this.change(sku, ({ children }) => {
      const child = found(
        children.find((one) => sameSku(one.sku, childSku)),
        'childSku',
        childSku,
      );
      return { removedSkus: [child.sku] };
    });
  }

  async getOptions(sku: string): Promise<OptionPayload[]> {
    const product = await this.deps.products.get(sku);
    if (familyOf(product).axes.length === 0) return [];
    await this.deps.reader.execute([product]);
    return parseWire(z.array(optionSchema), product.extensionAttributes['configurable_product_options']);
  }

  async getOption(sku: string, optionId: number): Promise<OptionPayload> {
    return found(
      (await this.getOptions(sku)).find(({ id }) => id === optionId),
      'id',
      optionId,
    );
  }

  async saveOption(sku: string, sent: SentAxis): Promise<number> {
    const axis = await this.deps.presenter.axisOf(sent);
    const place = sent.position === undefined ? undefined : sent.position + 1;
    await this.change(sku, ({ axes }) => ({
      axes: placed<Axis>(
        axes,
        axis,
        axes.find(({ code }) => code === axis.code),
        place,
      ),
    }));
    return sent.attributeId;
  }

  removeOption(sku: string, id: number): Promise<boolean> {
    return this.change(sku, ({ axes }) => {
      const axis = found(
        axes.find(({ attributeId }) => attributeId === id),
        'id',
        id,
      );
      return { axes: axes.filter((other) => other !== axis) };
    });
  }

  private async change(sku: string, decide: (family: Configurable) => ConfigurableInput): Promise<boolean> {
    await this.deps.rest.change(sku, (product) => ({
      extensionAttributes: { [CONFIGURABLE]: decide(familyOf(product)) },
    }));
    return true;
  }
}
