import type { ReactNode } from 'react';
import { Field } from '#components/ui/Field';
import { __ } from '#framework/i18n';
import type { VariantAxis } from '#modules/ConfigurableProduct/Api/Variants';

export default function AxisSelect({ axis, chosenId }: { axis: VariantAxis; chosenId?: number }): ReactNode {
  const id = `attribute${axis.attributeId}`;
  const name = `super_attribute[${axis.attributeId}]`;
  return (
    <Field id={id} name={name} label={axis.label}>
      <select
        id={id}
        name={name}
        className="select super-attribute-select"
        defaultValue={chosenId ?? ''}
        required
      >
        <option value="">{__('Choose an option…')}</option>
        {axis.options.map((option) => (
          <option key={option.id} value={option.id} disabled={!option.isSaleable}>
            {option.label}
          </option>
        ))}
      </select>
    </Field>
  );
}
