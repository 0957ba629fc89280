import { z } from 'zod';

export const wholeNumber = z.coerce.number().pipe(z.int32());

/** What the forms of a website, a store and a store view all send. */
export const LEVEL_FIELDS = z.object({
  name: z.string().trim().min(1),
  code: z.string().trim(),
  isDefault: z.boolean().default(false),
});
