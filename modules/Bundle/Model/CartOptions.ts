import { z } from 'zod';
import { parseInput } from '#framework/webapi';
import type { ProductOptionProcessor } from '#modules/Quote/Api/CartItemRepository';

const scalar = z.union([z.string(), z.number()]);
const choice = z.object({
  option_id: scalar,
  option_qty: scalar.optional(),
  option_selections: z.array(scalar),
});
const schema = z.object({ bundle_options: z.array(choice).optional() });

export default class CartOptions implements ProductOptionProcessor {
  toBuyRequest(attributes: Record<string, unknown>): Record<string, unknown> {
    const given = parseInput(schema, attributes).bundle_options;
    if (!given) return {};
    return {
      bundle_option: Object.fromEntries(given.map((one) => [one.option_id, one.option_selections])),
      bundle_option_qty: Object.fromEntries(given.map((one) => [one.option_id, one.option_qty])),
    };
  }

  toProductOption(request: Record<string, unknown>): Record<string, unknown> {
    const { bundle_option: chosen, bundle_option_qty: quantities } = request;
    if (!chosen) return {};
    const options = Object.entries(chosen).map(([id, selections]) => ({
      option_id: Number(id),
      option_qty: (Object(quantities) as Record<string, number>)[id] ?? 1,
      option_selections: selections as unknown,
    }));
    return { bundle_options: options };
  }
}
