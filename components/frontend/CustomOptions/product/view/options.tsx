import type { ReactNode } from 'react';
import { Choices } from '#components/ui/Choices';
import { Field } from '#components/ui/Field';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type { default as Options, ShownOption } from '#modules/CustomOptions/Block/Product/View/Options';

const CONTROLS = { drop_down: 'select', radio: 'radio', checkbox: 'checkbox', multiple: 'multi' } as const;
const MOMENTS = { date: 'date', time: 'time', date_time: 'datetime-local' } as const;

function Option(option: ShownOption): ReactNode {
  const { name, type, isRequired, note, maxLength } = option;
  if (type === 'drop_down' || type === 'radio' || type === 'checkbox' || type === 'multiple') {
    return <Choices {...option} control={CONTROLS[type]} />;
  }

  const title = isRequired ? option.label : __('%1 (optional)', option.label);
  const field = { name, label: note ? `${title} ${note}` : title, required: isRequired };
  if (type !== 'field' && type !== 'area') return <Field {...field} type={MOMENTS[type]} />;
  return (
    <Field {...field} maxLength={maxLength} note={__('Up to %1 characters.', maxLength)}>
      {type === 'area' ? (
        <textarea
          id={name}
          name={name}
          rows={3}
          className="input-text py-2"
          required={isRequired}
          maxLength={maxLength}
          aria-describedby={`${name}-help`}
        />
      ) : undefined}
    </Field>
  );
}

export default function CustomOptions({ options }: PropsOf<Options>): ReactNode {
  if (options.length === 0) return null;
  return (
    <div
      className="fieldset product-custom-options"
      {...mageInit({ 'Cerise_Catalog/js/configured-price': {} })}
    >
      {options.map((option) => (
        <Option key={option.name} {...option} />
      ))}
    </div>
  );
}
