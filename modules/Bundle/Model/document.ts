import { z } from 'zod';
import { FieldError } from '#framework/error';
import type { DocumentEditor } from '#modules/Catalog/Api/DocumentEditor';
import {
  amountSchema,
  lineSchema,
  quantitySchema,
  surchargeSchema,
  titledSchema,
  type Titled,
} from '#modules/Catalog/Api/productChoices';
import type { DocumentKind } from '#modules/Catalog/Api/productDocuments';
import {
  allowsSeveral,
  BUNDLE,
  BUNDLE_INPUTS,
  type Bundle,
  type BundleOption,
  type BundleSelection,
} from '../Api/bundle';

export const PART_TYPES = ['simple', 'virtual'];

const selectionSchema = surchargeSchema.extend({
  sku: lineSchema.min(1),
  qty: quantitySchema.refine((qty) => qty > 0, 'expected a quantity above 0').default(1),
  isDefault: z.boolean().default(false),
  canChangeQty: z.boolean().default(false),
});
const optionSchema = titledSchema.extend({
  type: z.enum(BUNDLE_INPUTS).default('select'),
  isRequired: z.boolean().default(true),
  selections: z.array(selectionSchema).default([]),
});
const schema = z.object({
  priceType: z.enum(['dynamic', 'fixed']).optional(),
  discountPercent: amountSchema
    .refine((percent) => Number(percent) <= 100, 'expected at most 100')
    .optional(),
  options: z.array(optionSchema).optional(),
});

type StoredOption = Omit<BundleOption, 'selections'> & { selections: Omit<BundleSelection, 'sku'>[] };
export type StoredBundle = Omit<Bundle, 'options'> & { options: StoredOption[] };

function buildOption(
  option: z.infer<typeof optionSchema> & Titled,
  earlier: StoredOption | undefined,
  field: string,
  editor: DocumentEditor,
): StoredOption {
  const given = option.selections.map(({ sku, ...rest }) => ({
    ...rest,
    id: editor.partId(sku, field, PART_TYPES),
  }));
  if (new Set(given.map(({ id }) => id)).size < given.length) {
    throw new FieldError(field, '"%1" offers the same product twice.', option.title);
  }
  const selections = editor.list(given, earlier?.selections);
  if (selections.length === 0) throw new FieldError(field, 'Add a product to "%1".', option.title);
  if (!allowsSeveral(option) && selections.filter(({ isDefault }) => isDefault).length > 1) {
    throw new FieldError(
      field,
      '"%1" allows one choice, so only one product can be its default.',
      option.title,
    );
  }
  return { ...option, selections };
}

export const BUNDLE_DOCUMENT: DocumentKind<z.infer<typeof schema>, StoredBundle> = {
  code: BUNDLE,
  schema,
  skusOf: ({ options = [] }) => options.flatMap(({ selections }) => selections.map(({ sku }) => sku)),
  build: (input, stored, editor) => ({
    priceType: input.priceType ?? editor.kept(stored)?.priceType ?? 'dynamic',
    discountPercent: input.discountPercent ?? editor.kept(stored)?.discountPercent ?? '0',
    options: editor.titledList(input.options, stored?.options, (option, earlier, index) =>
      buildOption(option, earlier, `${BUNDLE}.options.${index}.title`, editor),
    ),
  }),
};
