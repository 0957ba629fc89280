import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Products } from '#modules/Catalog/Api/Products';
import { found, placed, RestProducts } from '#modules/Catalog/Api/RestProducts';
import { CUSTOM_OPTIONS } from '../../Api/customOptions';
import { takesOptions } from '../document';
import { optionPayloads, optionSchema, optionsInput, type OptionPayload } from './payloads';

const bySku = z.object({ sku: z.string() });
const byOption = bySku.extend({ optionId: z.int32() });

function optionIn(options: readonly OptionPayload[], id: number): OptionPayload {
  return found(
    options.find(({ optionId }) => optionId === id),
    'optionId',
    id,
  );
}

export default class OptionService {
  static schemas = {
    getList: { input: bySku, output: z.array(optionSchema) },
    get: { input: byOption, output: optionSchema },
    save: {
      input: z.object({
        option: optionSchema.required({ productSku: true }),
        optionId: z.int32().optional(),
      }),
      output: optionSchema,
    },
    remove: { input: byOption, output: z.boolean() },
  };
  static inject = { products: Products, rest: RestProducts };
  constructor(private readonly deps: Deps<typeof OptionService>) {}

  async getList(sku: string): Promise<OptionPayload[]> {
    return optionPayloads(await this.deps.products.get(sku));
  }

  async get(sku: string, optionId: number): Promise<OptionPayload> {
    return optionIn(await this.getList(sku), optionId);
  }

  async save(sent: OptionPayload & { productSku: string }, optionId = sent.optionId): Promise<OptionPayload> {
    const saved = await this.change(sent.productSku, (options) => {
      const earlier = optionId ? optionIn(options, optionId) : undefined;
      return placed(options, { ...earlier, ...sent, optionId }, earlier, sent.sortOrder);
    });
    return optionIn(saved, optionId || Math.max(...saved.map((option) => option.optionId ?? 0)));
  }

  async remove(sku: string, optionId: number): Promise<boolean> {
    await this.change(sku, (options) => {
      const option = optionIn(options, optionId);
      return options.filter((other) => other !== option);
    });
    return true;
  }

  private async change(
    sku: string,
    decide: (options: OptionPayload[]) => OptionPayload[],
  ): Promise<OptionPayload[]> {
    const saved = await this.deps.rest.change(sku, (product, edit) => {
      if (!takesOptions(product.typeId)) throw new UserError('A grouped product cannot have custom options.');
      return {
        extensionAttributes: { [CUSTOM_OPTIONS]: optionsInput(decide(optionPayloads(product)), edit) },
      };
    });
    return optionPayloads(saved);
  }
}
