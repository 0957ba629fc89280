import { PRODUCT } from '#modules/Catalog/Api/product';
import { hasOptions, type Attribute, type InputType } from '#modules/Eav/Api/attribute';
import type { AttributeInput, OptionInput } from '#modules/Eav/Api/Attributes';
import type { ColumnProfile } from '../Api/productColumns';
import { swatchColour } from '../Api/swatchColour';

const MAX_OPTION_LENGTH = 60;
const MAX_OPTIONS = 300;

const COLOUR = /(^|_)(colou?r|farbe|couleur|colore|kleur)$/;
const SIZE = /(^|_)(size|groesse|taille|talla|maat)$/;
const USUAL_FILTERS = /^(brand|manufacturer|material|gender|style|pattern|fit)$/;

function inferInput(code: string, { count, samples, maxLength, hasList, isAxis }: ColumnProfile): InputType {
  const isShort = maxLength <= MAX_OPTION_LENGTH;
  if (hasList && isShort && !isAxis) return 'multiselect';
  if (isAxis || isShort) {
    if (COLOUR.test(code)) return 'swatch_visual';
    if (SIZE.test(code)) return 'swatch_text';
    if (isAxis || USUAL_FILTERS.test(code)) return 'select';
  }
  const values = [...samples];
  if (count > 0 && values.every((value) => /^(yes|no|true|false)$/.test(value))) return 'boolean';
  if (values.some((value) => /<\/?[a-z][a-z\d]*[\s/>]/.test(value))) return 'texteditor';
  if (maxLength > 255 || values.some((value) => value.includes('\n'))) return 'textarea';
  const isRepeated = count > 0 && samples.size * 2 <= count && samples.size <= MAX_OPTIONS;
  return isShort && isRepeated ? 'select' : 'text';
}

/** A definition for an attribute of which only the values are known. */
export function inferAttribute(code: string, profile: ColumnProfile): AttributeInput {
  const input = inferInput(code, profile);
  const isChoice = hasOptions({ input });
  const isGlobal = profile.isAxis || ((isChoice || input === 'boolean') && !profile.isInStoreRow);
  return {
    entityType: PRODUCT,
    code,
    input,
    label: code.replaceAll('_', ' ').replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase()),
    scope: isGlobal ? 'global' : 'store',
    isFilterable: isChoice || input === 'boolean',
    isFilterableInSearch: isChoice || input === 'boolean',
    isSearchable: isChoice && input !== 'swatch_text',
    searchWeight: isChoice ? 2 : 1,
    isComparable: isChoice,
    // Free text may be a supplier's code or a margin, so shoppers see it only once the merchant says so.
    isVisibleOnFront: isChoice && !profile.isAxis,
    position: input.startsWith('swatch') ? 0 : 10,
  };
}

export function inferOption({ input }: Attribute, label: string): OptionInput {
  const colour = input === 'swatch_visual' ? swatchColour(label) : undefined;
  if (colour) return { label, swatch: { type: 'color', value: colour } };
  return input.startsWith('swatch') ? { label, swatch: { type: 'text', value: label } } : { label };
}

/** M is 0, S is -1, XL is 2, and 3XL is 4. */
function sizeRank(label: string): number | undefined {
  const short = label
    .toLowerCase()
    .replace(/extra/g, 'x')
    .replace(/(s)mall|(m)edium|(l)arge|[\s-]/g, '$1$2$3');
  const [, times, extras = '', base] = /^(\d)?(x*)([sml])$/.exec(short) ?? [];
  if (!base || (times && !extras)) return undefined;
  const distance = 1 + (times ? Number(times) : extras.length);
  return { s: -distance, m: 0, l: distance }[base];
}

const collator = new Intl.Collator('en', { numeric: true });

/** Lettered sizes from small to large, then everything else with numbers in their order. */
export function compareLabels(one: string, other: string): number {
  const [first, second] = [sizeRank(one) ?? 99, sizeRank(other) ?? 99];
  return first - second || parseFloat(one) - parseFloat(other) || collator.compare(one, other);
}
