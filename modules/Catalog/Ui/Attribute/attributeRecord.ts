import { z } from 'zod';
import { resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import {
  hasOptions,
  INPUT_TYPES,
  type Attribute,
  type StoreLabels,
  type Swatch,
} from '#modules/Eav/Api/attribute';
import { Attributes, type OptionInput } from '#modules/Eav/Api/Attributes';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { formPicture, singlePicture } from '../../Api/formPicture';
import { PRODUCT } from '../../Api/product';

/** A form keys them `store_2`, as numbers would make a list. */
const storeLabels = z
  .record(z.string(), z.string().trim())
  .default({})
  .transform((labels): StoreLabels => {
    const given = Object.entries(labels).filter(([, label]) => label !== '');
    return Object.fromEntries(given.map(([key, label]) => [key.replace('store_', ''), label]));
  });

const OPTION = z.object({
  id: z.number().optional(),
  label: z.string(),
  storeLabels,
  color: z.string().default(''),
  picture: singlePicture,
  text: z.string().trim().default(''),
  isDefault: z.boolean().default(false),
});

const STOREFRONT = z
  .object({
    isSearchable: z.boolean(),
    searchWeight: z.coerce.number(),
    isFilterable: z.boolean(),
    isFilterableInSearch: z.boolean(),
    position: z.coerce.number(),
    usedForSortBy: z.boolean(),
    isComparable: z.boolean(),
  })
  .partial();

/** The weights that the form offers. Any other counts as the next lower of them. */
const SEARCH_WEIGHTS = [5, 3, 2, 1];

export function storefrontSettings(source: z.output<typeof STOREFRONT>): z.output<typeof STOREFRONT> {
  return STOREFRONT.parse(source);
}

export const SUBMITTED = STOREFRONT.extend({
  label: z.string(),
  code: z.string().trim().default(''),
  input: z.enum(INPUT_TYPES),
  scope: z.enum(['global', 'website', 'store']).optional(),
  note: z.string().optional(),
  isRequired: z.boolean().optional(),
  isUnique: z.boolean().optional(),
  isVisibleOnFront: z.boolean().optional(),
  applyTo: z.array(z.string()).optional(),
  setIds: z.array(z.coerce.number()).optional(),
  storeLabels,
  defaultText: z.coerce.string().default(''),
  defaultFlag: z.boolean().default(false),
  options: z.array(OPTION).default([]),
});

export async function attributeById(id: number | undefined): Promise<Attribute> {
  const attribute = (await resolve(Attributes).list(PRODUCT)).find((candidate) => candidate.id === id);
  if (!attribute) throw new NotFoundError('This attribute no longer exists.');
  return attribute;
}

function labelsForForm(labels: StoreLabels): FormRecord {
  return Object.fromEntries(Object.entries(labels).map(([storeId, label]) => [`store_${storeId}`, label]));
}

export function toRecord(attribute: Attribute): FormRecord {
  const { label, code, input, scope, note, isRequired, isUnique, isVisibleOnFront, applyTo, defaultValue } =
    attribute;
  const options = attribute.options.map(({ id, swatch, ...option }) => ({
    id,
    label: option.label,
    storeLabels: labelsForForm(option.storeLabels),
    color: swatch?.type === 'color' ? swatch.value : '',
    picture: swatch?.type === 'image' ? [formPicture(swatch.value)] : [],
    text: swatch?.type === 'text' ? swatch.value : '',
    isDefault: [defaultValue].flat().includes(id),
  }));
  return {
    label,
    code,
    input,
    scope,
    note,
    isRequired,
    isUnique,
    isVisibleOnFront,
    applyTo,
    options,
    ...storefrontSettings(attribute),
    searchWeight: SEARCH_WEIGHTS.find((weight) => weight <= attribute.searchWeight),
    storeLabels: labelsForForm(attribute.storeLabels),
    defaultText: typeof defaultValue === 'string' && !hasOptions(attribute) ? defaultValue : '',
    defaultFlag: defaultValue === true,
  };
}

function swatchOf({ color, picture, text }: z.output<typeof OPTION>, input: string): Swatch | null {
  if (input === 'swatch_text' && text) return { type: 'text', value: text };
  if (input !== 'swatch_visual') return null;
  if (picture) return { type: 'image', value: picture };
  return color ? { type: 'color', value: color } : null;
}

export function toOption(row: z.output<typeof OPTION>, input: string): OptionInput {
  return { id: row.id, label: row.label, storeLabels: row.storeLabels, swatch: swatchOf(row, input) };
}
