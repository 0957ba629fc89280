import { z } from 'zod';
import {
  INPUT_TYPES,
  isSelect,
  type Attribute,
  type Choice,
  type StoreLabels,
} from '#modules/Eav/Api/attribute';
import type { AttributeInput, OptionInput } from '#modules/Eav/Api/Attributes';
import { asText } from './ScopedValues';

/** Magento's id of the products' entity type. */
export const PRODUCT_TYPE_ID = 4;

const storeLabelsSchema = z.array(z.object({ storeId: z.int32(), label: z.string() }));
const scopeSchema = z.enum(['global', 'website', 'store']);

export const optionPayloadSchema = z.object({ label: z.string(), value: z.string() });

export const optionBodySchema = z.object({
  label: z.string(),
  value: z.string().optional(),
  sortOrder: z.int32().optional(),
  isDefault: z.boolean().optional(),
  storeLabels: storeLabelsSchema.optional(),
});

/** Magento sends some of the flags as "0" or "1". */
export const attributePayloadSchema = z.object({
  attributeId: z.number(),
  attributeCode: z.string(),
  entityTypeId: z.string(),
  frontendInput: z.string(),
  backendType: z.string(),
  defaultFrontendLabel: z.string(),
  frontendLabels: storeLabelsSchema,
  scope: scopeSchema,
  isRequired: z.boolean(),
  isUserDefined: z.boolean(),
  isVisible: z.boolean(),
  isFilterable: z.boolean(),
  isFilterableInSearch: z.boolean(),
  usedForSortBy: z.boolean(),
  isWysiwygEnabled: z.boolean(),
  isUnique: z.string(),
  isSearchable: z.string(),
  isComparable: z.string(),
  isVisibleOnFront: z.string(),
  isUsedForPromoRules: z.string(),
  usedInProductListing: z.string(),
  position: z.number(),
  applyTo: z.array(z.string()),
  note: z.string(),
  defaultValue: z.string().optional(),
  options: z.array(optionPayloadSchema),
});

export const attributeBodySchema = z
  .object({
    attributeCode: z.string(),
    frontendInput: z.enum(INPUT_TYPES),
    defaultFrontendLabel: z.string(),
    frontendLabels: storeLabelsSchema,
    scope: scopeSchema,
    isRequired: z.boolean(),
    isVisible: z.boolean(),
    isFilterable: z.boolean(),
    isFilterableInSearch: z.boolean(),
    usedForSortBy: z.boolean(),
    isWysiwygEnabled: z.boolean(),
    isUnique: z.boolean(),
    isSearchable: z.boolean(),
    isComparable: z.boolean(),
    isVisibleOnFront: z.boolean(),
    isUsedForPromoRules: z.boolean(),
    usedInProductListing: z.boolean(),
    position: z.int32(),
    applyTo: z.array(z.string()),
    note: z.string(),
    defaultValue: z.string(),
    options: z.array(optionBodySchema),
  })
  .partial();

export type AttributePayload = z.infer<typeof attributePayloadSchema>;
export type AttributeBody = z.infer<typeof attributeBodySchema>;
export type OptionBody = z.infer<typeof optionBodySchema>;

const BACKEND_TYPES: Readonly<Record<string, string>> = {
  textarea: 'text',
  multiselect: 'text',
  date: 'datetime',
  datetime: 'datetime',
  boolean: 'int',
  select: 'int',
  price: 'decimal',
  weight: 'decimal',
  number: 'decimal',
};

/** To Magento's clients a swatch is a select, and a text editor a text area. */
function frontendInputOf(attribute: Attribute): string {
  if (isSelect(attribute)) return 'select';
  return attribute.input === 'texteditor' ? 'textarea' : attribute.input;
}

export function attributePayload(attribute: Attribute, choices: readonly Choice[]): AttributePayload {
  const frontendInput = frontendInputOf(attribute);
  return {
    ...attribute,
    attributeId: attribute.id,
    attributeCode: attribute.code,
    entityTypeId: String(PRODUCT_TYPE_ID),
    frontendInput,
    backendType: BACKEND_TYPES[frontendInput] ?? 'varchar',
    defaultFrontendLabel: attribute.label,
    frontendLabels: Object.entries(attribute.storeLabels).map(([id, label]) => ({
      storeId: Number(id),
      label,
    })),
    isUserDefined: !attribute.isSystem,
    isWysiwygEnabled: attribute.input === 'texteditor',
    isUnique: asText(attribute.isUnique),
    isSearchable: asText(attribute.isSearchable),
    isComparable: asText(attribute.isComparable),
    isVisibleOnFront: asText(attribute.isVisibleOnFront),
    isUsedForPromoRules: asText(attribute.isUsedForPromoRules),
    usedInProductListing: asText(attribute.usedInProductListing),
    defaultValue: asText(attribute.defaultValue) || undefined,
    options: choices.map(({ label, value }) => ({ label, value: String(value) })),
  };
}

function storeLabelsInput(labels: z.infer<typeof storeLabelsSchema>): StoreLabels {
  const own = labels.filter(({ storeId }) => storeId !== 0);
  return Object.fromEntries(own.map(({ storeId, label }) => [storeId, label]));
}

export function optionInput({ label, storeLabels }: OptionBody): OptionInput {
  return storeLabels ? { label, storeLabels: storeLabelsInput(storeLabels) } : { label };
}

function inputTypeOf(body: AttributeBody, before: Attribute | undefined): AttributeInput['input'] {
  const isUnchanged = before && (body.frontendInput ?? frontendInputOf(before)) === frontendInputOf(before);
  const input = isUnchanged ? before.input : body.frontendInput;
  if (body.isWysiwygEnabled === undefined || (input !== 'textarea' && input !== 'texteditor')) return input;
  return body.isWysiwygEnabled ? 'texteditor' : 'textarea';
}

/** Without the options and the default. What code relies on in a system attribute stays, as it does in the admin. */
export function definitionInput(body: AttributeBody, before: Attribute | undefined): Partial<AttributeInput> {
  const { options: _options, defaultValue: _default, isRequired, isUnique, applyTo, ...settings } = body;
  const adminLabel = body.frontendLabels?.find(({ storeId }) => storeId === 0)?.label;
  return {
    ...settings,
    label: body.defaultFrontendLabel ?? adminLabel,
    storeLabels: body.frontendLabels && storeLabelsInput(body.frontendLabels),
    ...(before?.isSystem ? {} : { isRequired, isUnique, applyTo, input: inputTypeOf(body, before) }),
  };
}
