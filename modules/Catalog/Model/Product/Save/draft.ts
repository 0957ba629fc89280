import { z } from 'zod';
import { FieldError, type UserError } from '#framework/error';
import { decimal, parseInput } from '#framework/webapi';
import { parseStockInput } from '#modules/Inventory/Api/stockRules';
import { IMAGE_ROLES, LINK_TYPES, type ProductInput, type SavedProduct } from '../../../Api/product';

/** An input on its way through a save. */
export interface Entry {
  input: ProductInput;
  error?: UserError;
}

/** An entry whose product row exists. */
export interface Draft extends SavedProduct {
  /** Whether it starts from nothing: it is new, or is being replaced. */
  isFresh: boolean;
  changesKind: boolean;
}

const id = z.int32().min(0);
const line = z
  .string()
  .trim()
  .regex(/^[^\p{Cc}\p{Surrogate}]*$/u, 'leave out line breaks and control characters');

const inputSchema = z.object({
  id: id.optional(),
  sku: line.min(1).max(64),
  version: id.optional(),
  attributeSetId: id.optional(),
  websiteIds: z.array(id).optional(),
  categories: z.array(z.object({ categoryId: id, position: z.int32().optional() })).optional(),
  gallery: z
    .array(
      z.object({
        file: z
          .string()
          .max(255)
          .regex(/^[\w./-]+$/, 'expected a media file'),
        label: line.max(255).optional(),
        isDisabled: z.boolean().optional(),
        roles: z.array(z.enum(IMAGE_ROLES)).optional(),
      }),
    )
    .optional(),
  links: z.partialRecord(z.enum(LINK_TYPES), z.array(line).optional()).optional(),
  tierPrices: z
    .array(
      z.object({
        websiteId: id.nullable().default(null),
        customerGroupId: id.nullable().default(null),
        qty: z.number().min(0.0001).max(1e11).default(1),
        type: z.enum(['fixed', 'discount']).default('fixed'),
        value: decimal().regex(/^\d{1,12}(\.|$)/, 'expected an amount of 0 or more'),
      }),
    )
    .optional(),
});

/** Checks what can be checked without the database. @throws FieldError */
export function parseProductInput(given: ProductInput): ProductInput {
  const input = { ...given, ...parseInput(inputSchema, given) };
  if (input.stock) input.stock = parseStockInput(input.stock);

  const tiers = new Set<string>();
  input.tierPrices?.forEach(({ websiteId, customerGroupId, qty = 1, type, value }, index) => {
    const key = [websiteId, customerGroupId, qty.toFixed(4)].join('/');
    if (tiers.has(key)) {
      throw new FieldError(
        `tierPrices.${index}.qty`,
        'Two tier prices have the same website, group and quantity.',
      );
    }
    if (type === 'discount' && Number(value) > 100) {
      throw new FieldError(`tierPrices.${index}.value`, 'A discount cannot exceed 100 percent.');
    }
    tiers.add(key);
  });
  return input;
}
