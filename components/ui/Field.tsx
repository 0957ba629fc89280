import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

interface FieldProps extends ComponentProps<'input'> {
  name: string;
  label: string;
  note?: string;
  error?: string;
}

/** A labelled input. Children take the input's place, and must carry the field's `id`, which defaults to `name`. @api */
export function Field({ label, note, error, className, children, ...input }: FieldProps): ReactNode {
  const id = input.id ?? input.name;
  const help = error ?? note;
  return (
    <div className={classes('field', input.required && 'required', className)}>
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <div className="control">
        {children ?? (
          <input
            {...input}
            id={id}
            className="input-text"
            aria-invalid={error ? true : undefined}
            aria-describedby={help ? `${id}-help` : undefined}
          />
        )}
        {help && (
          <p id={`${id}-help`} className={error ? 'field-error' : 'note'}>
            {help}
          </p>
        )}
      </div>
    </div>
  );
}
