import { z } from 'zod';
import { lineSchema, quantitySchema } from '#modules/Catalog/Api/productChoices';
import type { DocumentKind } from '#modules/Catalog/Api/productDocuments';
import { GROUPED } from '../Api/grouped';

export const ITEM_TYPES = ['simple', 'virtual', 'downloadable'];

const schema = z.object({
  items: z.array(z.object({ sku: lineSchema.min(1), qty: quantitySchema.default(0) })).optional(),
});

export interface StoredGroup {
  items: { id: number; qty: number }[];
}

export const GROUP_DOCUMENT: DocumentKind<z.infer<typeof schema>, StoredGroup> = {
  code: GROUPED,
  schema,
  skusOf: ({ items = [] }) => items.map(({ sku }) => sku),
  build(input, stored, editor) {
    const items = input.items?.map(({ sku, qty }, index) => ({
      id: editor.partId(sku, `${GROUPED}.items.${index}.qty`, ITEM_TYPES),
      qty,
    }));
    return { items: editor.list(items, stored?.items) };
  },
};
