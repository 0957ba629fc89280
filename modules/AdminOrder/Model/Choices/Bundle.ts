import { __ } from '#framework/i18n';
import { titleOf, type Titled } from '#modules/Catalog/Api/productChoices';
import type { ChildView, ProductView } from '#modules/Catalog/Api/ProductViews';
import type { ChoiceField, ChoiceSource } from '../../Api/ChoiceSource';

interface BundleOption extends Titled {
  type: string;
  isRequired: boolean;
  selections: { id: number; qty: number; isDefault: boolean; canChangeQty: boolean }[];
}

function fieldsOf(option: BundleOption, parts: readonly ChildView[]): ChoiceField[] {
  const allowsSeveral = option.type === 'checkbox' || option.type === 'multi';
  const offered = option.selections.flatMap((selection) => {
    const part = parts.find(({ product }) => product.id === selection.id);
    return part?.isSaleable ? [{ ...selection, name: part.product.name }] : [];
  });
  const defaults = offered.filter(({ isDefault }) => isDefault).map(({ id }) => id);
  const choice: ChoiceField = {
    path: ['bundle_option', option.id],
    label: titleOf(option),
    input: allowsSeveral ? 'multiselect' : 'select',
    isRequired: option.isRequired,
    options: offered.map(({ id, qty, name }) => ({ value: id, label: __('%1 × %2', qty, name) })),
    initial: allowsSeveral ? defaults : defaults[0],
  };
  if (allowsSeveral || !offered.some(({ canChangeQty }) => canChangeQty)) return [choice];
  const label = __('Other quantity for %1', choice.label);
  return [choice, { path: ['bundle_option_qty', option.id], label, input: 'number' }];
}

export default class Bundle implements ChoiceSource {
  fields({ product, children }: ProductView): ChoiceField[] {
    const stored = product.extensionAttributes['bundle'] as { options: BundleOption[] } | undefined;
    return (stored?.options ?? []).flatMap((option) => fieldsOf(option, children));
  }
}
