import { z } from 'zod';
import { parseInput } from '#framework/webapi';
import type { ProductOptionProcessor } from '../../Api/CartItemRepository';

const scalar = z.union([z.string(), z.number()]);
const choice = z.union([
  z.object({ option_id: scalar, option_value: scalar }).transform((o) => [o.option_id, o.option_value]),
  z.object({ optionId: scalar, optionValue: scalar }).transform((o) => [o.optionId, o.optionValue]),
]);
const schema = z.object({ configurable_item_options: z.array(choice) });

export default class ConfigurableOptions implements ProductOptionProcessor {
  toBuyRequest(attributes: Record<string, unknown>): Record<string, unknown> {
    const given = attributes['configurable_item_options'] ?? attributes['configurableItemOptions'];
    if (!given) return {};
    const choices = parseInput(schema, { configurable_item_options: given }).configurable_item_options;
    return { super_attribute: Object.fromEntries(choices) };
  }

  toProductOption({ super_attribute: chosen }: Record<string, unknown>): Record<string, unknown> {
    if (!chosen) return {};
    const choices = Object.entries(chosen).map(([id, value]) => ({
      option_id: id,
      option_value: Number(value),
    }));
    return { configurable_item_options: choices };
  }
}
