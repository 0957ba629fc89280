export type OptionValue = string | number;

/** A choice, or a group of them: one whose `value` is a list, or that has children in `optgroup`. @api */
export interface RawOption {
  value: OptionValue | null | RawOptions;
  label: string;
  optgroup?: RawOptions;
  disabled?: boolean;
  [property: string]: unknown;
}

/** XML gives an object keyed by item name. */
export type RawOptions = RawOption[] | Record<string, RawOption>;

/** @api */
export interface Option extends RawOption {
  value: OptionValue;
  /** The labels of the groups and options above it. */
  parents: string[];
}

function toList(options: RawOptions | undefined): RawOption[] {
  return Object.values(options ?? []).filter((option) => typeof option === 'object' && option !== null);
}

/** Every option that can be chosen, in the order shown. */
function flatten(options: RawOptions | undefined, parents: string[] = []): Option[] {
  return toList(options).flatMap((option) => {
    const value = option.value ?? '';
    const path = [...parents, option.label];
    if (typeof value === 'object') return flatten(value, path);
    return [{ ...option, value, parents }, ...flatten(option.optgroup, path)];
  });
}

/** A request and a database do not agree on `1` and `'1'`. */
function isSame(first: unknown, second: unknown): boolean {
  return String(first ?? '') === String(second ?? '');
}

/** The values of a multiple choice, which may be stored joined by commas. */
function toValues(value: unknown): OptionValue[] {
  if (typeof value === 'object') return Object.values(value ?? []) as OptionValue[];
  return typeof value === 'string' ? value.split(',').filter(Boolean) : [value ?? []].flat().map(Number);
}

export default { flatten, isSame, toList, toValues };
