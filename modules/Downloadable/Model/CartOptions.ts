import { z } from 'zod';
import { parseInput } from '#framework/webapi';
import type { ProductOptionProcessor } from '#modules/Quote/Api/CartItemRepository';

const ids = z.array(z.union([z.string(), z.number()]));
const schema = z.object({ downloadable_option: z.object({ downloadable_links: ids }).optional() });

export default class CartOptions implements ProductOptionProcessor {
  toBuyRequest(attributes: Record<string, unknown>): Record<string, unknown> {
    const given = parseInput(schema, attributes).downloadable_option;
    return given ? { links: given.downloadable_links } : {};
  }

  toProductOption({ links }: Record<string, unknown>): Record<string, unknown> {
    return links ? { downloadable_option: { downloadable_links: links } } : {};
  }
}
