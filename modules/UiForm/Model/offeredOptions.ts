import { resolve } from '#framework/context';
import type { UiInstance } from '#modules/Ui/Api/Component';
import { UiComponents } from '#modules/Ui/Api/UiComponents';
import type { FormRecord } from '../Api/FormDataProvider';
import { isObject } from './placeNodes';

const CHOICE_COMPONENT =
  /^(Cerise|Magento)_Ui\/js\/form\/element\/(select|multiselect|ui-select|checkbox-set)$/;

function valuesIn(options: unknown): string[] {
  return Object.values(options ?? []).flatMap((option: FormRecord | null) => {
    const value = option?.['value'];
    return isObject(value) ? valuesIn(value) : [String(value), ...valuesIn(option?.['optgroup'])];
  });
}

/** The chosen values that a field does not offer. None if its options can change in the browser. */
export function strangersIn(value: unknown, config: FormRecord): string[] {
  const links: FormRecord = { ...(config['imports'] as object), ...(config['links'] as object) };
  const isOpen = config['searchUrl'] || links['options'] || links['setOptions'];
  if (isOpen || !config['options'] || !CHOICE_COMPONENT.test(String(config['component']))) return [];
  const offered = new Set(['', ...valuesIn(config['options'])]);
  return [value ?? []]
    .flat()
    .map(String)
    .filter((chosen) => !offered.has(chosen));
}

/** Rows can be reordered, so a row's number in the path stands for any row. */
function valuesAt(data: unknown, [key, ...rest]: readonly string[]): string[] {
  if (key === undefined) return [String(data), ...String(data).split(',')];
  if (!isObject(data)) return [];
  const children = /^\d+$/.test(key) ? Object.values(data) : [(data as FormRecord)[key]];
  return children.flatMap((child) => valuesAt(child, rest));
}

/** A select keeps a stored value that it no longer offers. */
export async function areStored(form: UiInstance, path: string, values: readonly string[]): Promise<boolean> {
  const [record] = Object.values(await resolve(UiComponents).loadData(form));
  const stored = valuesAt(record, path.split('.'));
  return values.every((value) => stored.includes(value));
}
