import { z } from 'zod';
import { FieldError } from '#framework/error';
import { lineSchema, surchargeSchema, titledSchema } from '#modules/Catalog/Api/productChoices';
import type { DocumentKind } from '#modules/Catalog/Api/productDocuments';
import {
  CUSTOM_OPTIONS,
  isSelect,
  SELECT_INPUTS,
  TYPED_INPUTS,
  type CustomOption,
} from '../Api/customOptions';

export const MAX_CHARACTERS = 2_000;

const valueSchema = titledSchema.extend({ ...surchargeSchema.shape, sku: lineSchema.max(64).default('') });
const optionSchema = valueSchema.extend({
  type: z.enum([...TYPED_INPUTS, ...SELECT_INPUTS]).default('field'),
  isRequired: z.boolean().default(false),
  maxCharacters: z.coerce.number().int().min(0).max(MAX_CHARACTERS).default(0),
  values: z.array(valueSchema).default([]),
});
const schema = z.object({ options: z.array(optionSchema).optional() });

/** A grouped product is never in a cart itself, so nothing could carry the answers. */
export function takesOptions(typeId: string): boolean {
  return typeId !== 'grouped';
}

export const OPTIONS_DOCUMENT: DocumentKind<z.infer<typeof schema>, { options: CustomOption[] }> = {
  code: CUSTOM_OPTIONS,
  schema,
  build: (input, stored, editor) => ({
    options: editor.titledList(input.options, stored?.options, (option, earlier, index): CustomOption => {
      if (!isSelect(option)) return { ...option, values: [] };
      const values = editor.titledList(option.values, earlier?.values, (value) => value);
      if (values.length === 0) {
        throw new FieldError(
          `${CUSTOM_OPTIONS}.options.${index}.title`,
          'Add a value to "%1".',
          option.title,
        );
      }
      return { ...option, values, price: '0', sku: '' };
    }),
  }),
};
