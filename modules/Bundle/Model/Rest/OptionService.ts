import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { Product } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { found, placed, RestProducts, sameSku } from '#modules/Catalog/Api/RestProducts';
import { BUNDLE } from '../../Api/bundle';
import { linkSchema, optionPayloads, optionSchema, optionsInput } from './payloads';
import type { LinkPayload, OptionPayload } from './payloads';

const bySku = z.object({ sku: z.string() });
const byOption = bySku.extend({ optionId: z.int32() });
const done = z.boolean();

function optionsOf(product: Product): OptionPayload[] {
  if (product.typeId !== BUNDLE) throw new UserError('"%1" is not a bundle.', product.sku);
  return optionPayloads(product);
}

function optionIn(options: readonly OptionPayload[], id: number): OptionPayload {
  return found(
    options.find(({ optionId }) => optionId === id),
    'optionId',
    id,
  );
}

function linkIn(links: readonly LinkPayload[], childSku: string): LinkPayload {
  return found(
    links.find(({ sku }) => sameSku(sku, childSku)),
    'sku',
    childSku,
  );
}

/** A bundle's options and their products. */
export default class OptionService {
  static schemas = {
    getList: { input: bySku, output: z.array(optionSchema) },
    get: { input: byOption, output: optionSchema },
    save: {
      input: z.object({ option: optionSchema.required({ sku: true }), optionId: z.int32().optional() }),
      output: z.number(),
    },
    remove: { input: byOption, output: done },
    getChildren: { input: bySku.extend({ optionId: z.int32().optional() }), output: z.array(linkSchema) },
    addChild: { input: byOption.extend({ linkedProduct: linkSchema }), output: z.number() },
    saveChild: {
      input: bySku.extend({ linkedProduct: linkSchema.required({ optionId: true }) }),
      output: done,
    },
    removeChild: { input: byOption.extend({ childSku: z.string() }), output: done },
  };
  static inject = { products: Products, rest: RestProducts };
  constructor(private readonly deps: Deps<typeof OptionService>) {}

  async getList(sku: string): Promise<OptionPayload[]> {
    return optionsOf(await this.deps.products.get(sku));
  }

  async get(sku: string, optionId: number): Promise<OptionPayload> {
    return optionIn(await this.getList(sku), optionId);
  }

  async save(sent: OptionPayload & { sku: string }, optionId = sent.optionId): Promise<number> {
    const saved = await this.change(sent.sku, (options) => {
      const earlier = optionId ? optionIn(options, optionId) : undefined;
      return placed(options, { ...earlier, ...sent, optionId }, earlier, sent.position);
    });
    return optionId || Math.max(...saved.map((option) => option.optionId ?? 0));
  }

  async remove(sku: string, optionId: number): Promise<boolean> {
    await this.change(sku, (options) => {
      const option = optionIn(options, optionId);
      return options.filter((other) => other !== option);
    });
    return true;
  }

  async getChildren(sku: string, optionId?: number): Promise<LinkPayload[]> {
    const options = optionId ? [await this.get(sku, optionId)] : await this.getList(sku);
    return options.flatMap(({ productLinks = [] }) => productLinks);
  }

  async addChild(sku: string, optionId: number, link: LinkPayload): Promise<number> {
    const links = await this.changeLinks(sku, optionId, (stored) =>
      placed(stored, link, undefined, link.position),
    );
    return Number(linkIn(links, link.sku.trim()).id);
  }

  async saveChild(sku: string, link: LinkPayload & { optionId: number }): Promise<boolean> {
    await this.changeLinks(sku, link.optionId, (links) => {
      const earlier = links.find(({ id }) => id === link.id) ?? linkIn(links, link.sku);
      return placed(links, { ...earlier, ...link }, earlier, link.position);
    });
    return true;
  }

  async removeChild(sku: string, optionId: number, childSku: string): Promise<boolean> {
    await this.changeLinks(sku, optionId, (links) => {
      const link = linkIn(links, childSku);
      return links.filter((other) => other !== link);
    });
    return true;
  }

  private async changeLinks(
    sku: string,
    optionId: number,
    decide: (links: LinkPayload[]) => LinkPayload[],
  ): Promise<LinkPayload[]> {
    const saved = await this.change(sku, (options) => {
      const option = optionIn(options, optionId);
      const productLinks = decide(option.productLinks ?? []).map((link, position) => ({ ...link, position }));
      return placed(options, { ...option, productLinks }, option);
    });
    return optionIn(saved, optionId).productLinks ?? [];
  }

  private async change(
    sku: string,
    decide: (options: OptionPayload[]) => OptionPayload[],
  ): Promise<OptionPayload[]> {
    const saved = await this.deps.rest.change(sku, (product, edit) => ({
      extensionAttributes: { [BUNDLE]: { options: optionsInput(decide(optionsOf(product)), edit) } },
    }));
    return optionPayloads(saved);
  }
}
