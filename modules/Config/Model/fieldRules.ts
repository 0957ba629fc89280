import { resolve } from '#framework/context';
import { Container } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { Option } from '#framework/layout';
import { childNamed, childrenNamed, didYouMean, requiredAttribute, type XmlNode } from '#framework/xml';
import { validateValue } from '#modules/UiForm/Api/validation';
import { textOf, type Element, type Field } from './structure';

/** The rules that take their limits from another class, as `digits-range-1-10` gives those of `validate-digits-range`. */
const LIMIT_CLASSES: readonly [RegExp, string][] = [
  [/^digits-range-(.+)$/, 'validate-digits-range'],
  [/^number-range-(.+)$/, 'validate-number-range'],
  [/^minimum-length-(\d+)$/, 'min_text_length'],
  [/^maximum-length-(\d+)$/, 'max_text_length'],
];

/** `<validate>` as the `validation` of a form field. */
export function validationOf(field: Field): Record<string, string | true> {
  const rules: Record<string, string | true> = {};
  for (const name of textOf(field, 'validate').split(/\s+/)) {
    const [pattern, rule] = LIMIT_CLASSES.find(([candidate]) => candidate.test(name)) ?? [];
    if (pattern && rule) rules[rule] = name.replace(pattern, '$1');
    else if (name !== '' && name !== 'validate-length') rules[name] ??= true;
  }
  return rules;
}

export function hasOptions(field: Field): boolean {
  return field.type === 'select' || field.type === 'multiselect';
}

/** `<filter_by>`: the key of the sibling whose value an option must have as this property. */
export function optionFilter(element: Element): { key: string; property: string; node: XmlNode } | undefined {
  const node = childNamed(element.node, 'filter_by');
  if (!node) return undefined;
  const key = element.key.replace(/[^/]+$/, requiredAttribute(node, 'field'));
  return { key, property: requiredAttribute(node, 'property'), node };
}

/** From `<options>`, or from a `source_model` written as `Class` or `Class::method`. */
export async function optionsOf(field: Field): Promise<Option[]> {
  const [className, method = 'toOptionArray'] = textOf(field, 'source_model').split('::');
  if (!className) {
    const listed = childrenNamed(childNamed(field.node, 'options'), 'option');
    return listed.map(({ text, attributes }) => ({ value: text, label: __(attributes['label'] ?? text) }));
  }
  const source = resolve(Container).getNamed<Record<string, () => Promise<Option[]>>>(className, field.node);
  const options = (await source[method]?.()) ?? [];
  return options.map((option) => ({ ...option, value: String(option.value) }));
}

/** @throws UserError unless the value passes the field's rules and is among its options. */
export async function checkValue(field: Field, value: string): Promise<void> {
  const message = await validateValue(validationOf(field), value);
  if (message) throw new UserError('%1', message);
  if (!hasOptions(field)) return;

  const offered = (await optionsOf(field)).map((option) => String(option.value));
  const chosen = field.type === 'multiselect' ? value.split(',').filter(Boolean) : [value];
  const unknown = chosen.find((choice) => !offered.includes(choice));
  if (unknown === undefined) return;
  const hint =
    offered.length <= 8 ? ` ${__('Use one of: %1.', offered.join(', '))}` : didYouMean(unknown, offered);
  throw new UserError('"%1" is not one of the choices.%2', unknown, hint);
}
