import { z } from 'zod';
import { parseInput } from '#framework/webapi';
import type { ProductOptionProcessor } from '#modules/Quote/Api/CartItemRepository';

const scalar = z.union([z.string(), z.number()]);
const schema = z.object({ grouped_options: z.array(z.object({ id: scalar, qty: scalar })).optional() });

export default class CartOptions implements ProductOptionProcessor {
  toBuyRequest(attributes: Record<string, unknown>): Record<string, unknown> {
    const given = parseInput(schema, attributes).grouped_options;
    return given ? { super_group: Object.fromEntries(given.map(({ id, qty }) => [id, qty])) } : {};
  }

  /** The cart holds the chosen products, not the group. */
  toProductOption(): Record<string, unknown> {
    return {};
  }
}
