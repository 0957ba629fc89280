import type { ReactNode } from 'react';
import { Checkbox } from '#components/ui/Checkbox';
import { FormField } from '#components/ui/FormField';
import { __ } from '#framework/i18n';
import { themed } from '#framework/layout';
import type { FormState } from '#modules/Customer/Api/formState';
import type { AttributeField } from '#modules/Customer/Block/Form/Profile';
import NameFields from './name';

const Name = themed(NameFields);

function AttributeInput({ form, field }: { form: FormState; field: AttributeField }): ReactNode {
  const { code, input, label, note, choices, isRequired: required } = field;
  const values = [form.values[code] ?? []].flat().map(String);
  const control = { id: code, name: code, required, defaultValue: values[0] };
  const labelled = { form, label, note: note || undefined, ...control };

  if (input === 'boolean') {
    return <Checkbox name={code} label={label} defaultChecked={['1', 'true'].includes(values[0] ?? '')} />;
  }
  if (input === 'multiselect') {
    return (
      <fieldset className="grid gap-2">
        <legend className="mb-2 text-sm font-medium">{label}</legend>
        {choices.map(({ value, label: text }) => (
          <Checkbox
            key={value}
            name={`${code}[]`}
            value={value}
            label={text}
            defaultChecked={values.includes(String(value))}
          />
        ))}
      </fieldset>
    );
  }
  if (input === 'select') {
    return (
      <FormField {...labelled}>
        <select {...control} className="select">
          <option value="">{__('Choose…')}</option>
          {choices.map(({ value, label: text }) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </FormField>
    );
  }
  if (input === 'textarea') {
    return (
      <FormField {...labelled}>
        <textarea {...control} className="textarea" rows={3} />
      </FormField>
    );
  }
  if (input === 'number') return <FormField {...labelled} type="number" step="any" />;
  return <FormField {...labelled} type={input === 'date' ? 'date' : 'text'} />;
}

export default function ProfileFields({
  form,
  fields,
}: {
  form: FormState;
  fields: AttributeField[];
}): ReactNode {
  return (
    <>
      <Name form={form} />
      <FormField form={form} name="email" type="email" label={__('Email')} autoComplete="username" required />
      {fields.map((field) => (
        <AttributeInput key={field.code} form={form} field={field} />
      ))}
    </>
  );
}
