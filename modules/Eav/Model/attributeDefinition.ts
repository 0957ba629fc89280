import { z } from 'zod';
import { FieldError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { INPUT_TYPES, isSelect, type Attribute, type InputType } from '../Api/attribute';
import type { AttributeInput } from '../Api/Attributes';

/** The names of an entity's own fields, which share a namespace with attribute codes in forms, filters and files. */
const RESERVED_CODES = [
  'id',
  'entity_id',
  'sku',
  'type_id',
  'attribute_set_id',
  'version',
  'created_at',
  'updated_at',
  'category_id',
  'category_ids',
  'website_id',
  'store_id',
  'constructor',
  'prototype',
];

const TEXT_INPUTS: readonly InputType[] = ['text', 'textarea', 'texteditor'];

export const labelSchema = z
  .string()
  .trim()
  .min(1)
  .max(255)
  .regex(/^[^\0\p{Surrogate}]*$/u);
export const storeLabelsSchema = z.record(z.string().regex(/^\d+$/), labelSchema.or(z.literal('')));

export const settingsSchema = z.object({
  isVisible: z.boolean().default(true),
  isSearchable: z.boolean().default(false),
  searchWeight: z.number().int().min(1).max(10).default(1),
  isFilterable: z.boolean().default(false),
  isFilterableInSearch: z.boolean().default(false),
  isComparable: z.boolean().default(false),
  isVisibleOnFront: z.boolean().default(false),
  usedInProductListing: z.boolean().default(false),
  usedForSortBy: z.boolean().default(false),
  isUsedForPromoRules: z.boolean().default(false),
  position: z.number().int().default(0),
  applyTo: z.array(z.string()).default([]),
  note: labelSchema.or(z.literal('')).default(''),
});

const definitionSchema = settingsSchema.extend({
  entityType: z.string(),
  code: z.string().regex(/^[a-z][a-z0-9_]{0,59}$/, 'use up to 60 of a-z, 0-9 and _, starting with a letter'),
  label: labelSchema,
  storeLabels: storeLabelsSchema.default({}),
  input: z.enum(INPUT_TYPES).default('text'),
  scope: z.enum(['global', 'website', 'store']).default('global'),
  isRequired: z.boolean().default(false),
  isUnique: z.boolean().default(false),
  isSystem: z.boolean().default(false),
  sourceModel: z.string().nullable().default(null),
});

export type Definition = z.output<typeof definitionSchema>;

function keepsValues(from: InputType, to: InputType): boolean {
  const bothSelects = isSelect({ input: from }) && isSelect({ input: to });
  return from === to || bothSelects || (TEXT_INPUTS.includes(from) && TEXT_INPUTS.includes(to));
}

function labelFromCode(code: string): string {
  return code.replaceAll('_', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

/** The attribute as it will be after the change, apart from its options and default. @throws FieldError */
export function defineAttribute(input: AttributeInput, before: Attribute | undefined): Definition {
  const given = Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined));
  const definition = parseInput(definitionSchema, { label: labelFromCode(input.code), ...before, ...given });
  if (RESERVED_CODES.includes(definition.code)) {
    throw new FieldError('code', 'The code "%1" is reserved. Choose another.', definition.code);
  }
  if (before && !keepsValues(before.input, definition.input)) {
    throw new FieldError(
      'input',
      'The values of "%1" would not fit the input type "%2".',
      before.label,
      definition.input,
    );
  }
  return definition;
}
