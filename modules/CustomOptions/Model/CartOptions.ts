import { z } from 'zod';
import { parseInput } from '#framework/webapi';
import type { ProductOptionProcessor } from '#modules/Quote/Api/CartItemRepository';

const scalar = z.union([z.string(), z.number()]);
const schema = z.object({
  custom_options: z.array(z.object({ option_id: scalar, option_value: scalar })).optional(),
});

export default class CartOptions implements ProductOptionProcessor {
  toBuyRequest(attributes: Record<string, unknown>): Record<string, unknown> {
    const given = parseInput(schema, attributes).custom_options;
    return given
      ? { options: Object.fromEntries(given.map((one) => [one.option_id, one.option_value])) }
      : {};
  }

  toProductOption({ options }: Record<string, unknown>): Record<string, unknown> {
    if (!options) return {};
    const answers = Object.entries(options).map(([id, value]) => ({
      option_id: id,
      option_value: String(value),
    }));
    return { custom_options: answers };
  }
}
