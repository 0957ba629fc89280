import type { ComponentProps, ReactNode } from 'react';
import { Field } from './Field';

interface FormFieldProps extends Omit<ComponentProps<typeof Field>, 'form'> {
  form: { values: Record<string, unknown>; errors: Record<string, string> };
}

/** A `Field` with the value and the error that `form` holds under its name. The one at fault gets the focus. @api */
export function FormField({ form, ...field }: FormFieldProps): ReactNode {
  const value = form.values[field.name];
  const error = form.errors[field.name];
  const text = typeof value === 'string' ? value : undefined;
  return <Field maxLength={255} defaultValue={text} error={error} autoFocus={Boolean(error)} {...field} />;
}
