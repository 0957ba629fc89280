import { configValue } from '#framework/config';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import type { Scope } from '../Api/scope';
import { masked } from '../Model/paths';
import { isField, structure, type Dependency, type Element, type Field } from '../Model/structure';
import { canInherit, fromFormValue, nameOf } from './formValues';

/** What a submitted section changes, by path. A field whose `<depends>` do not hold is left as it is. */
export function submittedValues(
  section: Element,
  scope: Scope,
  data: FormRecord,
): Record<string, string | undefined> {
  const present = ({ path }: Field): string => masked(path, configValue(path, scope.store) ?? '');
  const submitted = (field: Field): string => fromFormValue(field, data[nameOf(field.key)] ?? present(field));
  const holds = ({ key, values, isNegative }: Dependency): boolean => {
    const field = structure().fieldsByKey.get(key);
    const value = field ? submitted(field) : '';
    const chosen = field?.type === 'multiselect' ? value.split(',') : [value];
    return chosen.some((choice) => values.includes(choice)) !== isNegative;
  };
  const fieldsIn = (element: Element): Field[] => {
    if (!element.depends.every(holds)) return [];
    return isField(element) ? [element] : element.children.flatMap(fieldsIn);
  };

  const usesDefault = Object(data['use_default']) as FormRecord;
  const values: Record<string, string | undefined> = {};
  for (const field of fieldsIn(section)) {
    const name = nameOf(field.key);
    const hasCheckbox = canInherit(field, scope) && name in usesDefault;
    if (hasCheckbox && Number(usesDefault[name]) === 1) values[field.path] = undefined;
    else if (name in data && (hasCheckbox || submitted(field) !== present(field))) {
      values[field.path] = submitted(field);
    }
  }
  return values;
}
