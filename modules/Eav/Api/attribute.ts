import { currentStore } from '#framework/context';
import { __ } from '#framework/i18n';

/** Purged whenever an attribute, an option or a set changes. @api */
export const EAV_TAG = 'eav';

/** @api */
export const INPUT_TYPES = [
  'text',
  'textarea',
  'texteditor',
  'date',
  'datetime',
  'boolean',
  'select',
  'multiselect',
  'price',
  'weight',
  'number',
  'media_image',
  'swatch_visual',
  'swatch_text',
] as const;

/** @api */
export type InputType = (typeof INPUT_TYPES)[number];

/** @api */
export type AttributeScope = 'global' | 'website' | 'store';

/** An option's id, or whatever a source model uses, such as a country code. @api */
export type OptionValue = number | string;

/**
 * Texts and pictures are strings, and so are prices, weights and numbers ("19.99"). A date is `YYYY-MM-DD`.
 * A datetime is a date, `YYYY-MM-DD HH:MM:SS` on the store's clock, or an ISO moment that ends in `Z`.
 * A select holds an option's value and a multiselect a list of them. `null` is "no value".
 * @api
 */
export type AttributeValue = string | number | boolean | OptionValue[] | null;

/** By attribute code. @api */
export type AttributeValues = Record<string, AttributeValue>;

/** By store view id. @api */
export type StoreLabels = Record<number, string>;

/** A colour is `#rrggbb`, and an image is a media file. @api */
export interface Swatch {
  type: 'color' | 'image' | 'text';
  value: string;
}

/** @api */
export interface AttributeOption {
  id: number;
  label: string;
  storeLabels: StoreLabels;
  swatch: Swatch | null;
}

/** @api */
export interface AttributeSettings {
  /** Whether the admin's form shows it. */
  isVisible: boolean;
  isSearchable: boolean;
  searchWeight: number;
  isFilterable: boolean;
  isFilterableInSearch: boolean;
  isComparable: boolean;
  isVisibleOnFront: boolean;
  usedInProductListing: boolean;
  usedForSortBy: boolean;
  isUsedForPromoRules: boolean;
  /** Its place among the filters. */
  position: number;
  /** The product types that have it. Empty means all. */
  applyTo: string[];
  note: string;
}

/** @api */
export interface Attribute extends AttributeSettings {
  id: number;
  entityType: string;
  code: string;
  label: string;
  storeLabels: StoreLabels;
  input: InputType;
  scope: AttributeScope;
  isRequired: boolean;
  isUnique: boolean;
  /** Code relies on it: it is in every set, and cannot be deleted. */
  isSystem: boolean;
  defaultValue: AttributeValue;
  /** The name of an `OptionSource` class that supplies the options. */
  sourceModel: string | null;
  /** In order. Empty when there is a source model. */
  options: AttributeOption[];
}

/** An option as the current store view shows it. @api */
export interface Choice {
  value: OptionValue;
  label: string;
  swatch?: Swatch | null;
}

/** A class that an attribute names as its `sourceModel`. @api */
export interface OptionSource {
  toOptionArray(): Choice[] | Promise<Choice[]>;
}

/** Whether it holds exactly one option. @api */
export function isSelect({ input }: Pick<Attribute, 'input'>): boolean {
  return input === 'select' || input === 'swatch_visual' || input === 'swatch_text';
}

/** @api */
export function hasOptions(attribute: Pick<Attribute, 'input'>): boolean {
  return isSelect(attribute) || attribute.input === 'multiselect';
}

export function isNumeric({ input }: Pick<Attribute, 'input'>): boolean {
  return input === 'price' || input === 'weight' || input === 'number';
}

export function appliesToType({ applyTo }: Pick<Attribute, 'applyTo'>, typeId: string): boolean {
  return applyTo.length === 0 || applyTo.includes(typeId);
}

/** The label of an attribute or an option in the current store view. @api */
export function storeLabel(subject: Attribute | AttributeOption): string {
  const isBuiltIn = 'isSystem' in subject && subject.isSystem;
  return subject.storeLabels[currentStore().id] || (isBuiltIn ? __(subject.label) : subject.label);
}
