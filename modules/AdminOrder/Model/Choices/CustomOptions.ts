import { titleOf, type Titled } from '#modules/Catalog/Api/productChoices';
import type { ProductView } from '#modules/Catalog/Api/ProductViews';
import type { ChoiceField, ChoiceSource } from '../../Api/ChoiceSource';

interface CustomOption extends Titled {
  type: string;
  isRequired: boolean;
  values: Titled[];
}

const INPUTS: Readonly<Record<string, ChoiceField['input']>> = {
  field: 'text',
  area: 'textarea',
  date: 'date',
  time: 'time',
  date_time: 'datetime-local',
  drop_down: 'select',
  radio: 'select',
  checkbox: 'multiselect',
  multiple: 'multiselect',
};

export default class CustomOptions implements ChoiceSource {
  fields({ product }: ProductView): ChoiceField[] {
    const stored = product.extensionAttributes['customOptions'] as { options: CustomOption[] } | undefined;
    return (stored?.options ?? []).map((option) => ({
      path: ['options', option.id],
      label: titleOf(option),
      input: INPUTS[option.type] ?? 'text',
      isRequired: option.isRequired,
      options: option.values.map((value) => ({ value: value.id, label: titleOf(value) })),
    }));
  }
}
