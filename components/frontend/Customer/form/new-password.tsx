import type { ReactNode } from 'react';
import { FormField } from '#components/ui/FormField';
import { __ } from '#framework/i18n';
import type { FormState } from '#modules/Customer/Api/formState';

interface NewPasswordProps {
  form: FormState;
  label: string;
  length: number;
  required?: boolean;
}

export default function NewPassword({ form, label, length, required }: NewPasswordProps): ReactNode {
  const shared = { form, required, type: 'password', autoComplete: 'new-password' };
  return (
    <>
      <FormField
        {...shared}
        name="password"
        label={label}
        minLength={length}
        note={__('At least %1 characters.', length)}
      />
      <FormField {...shared} name="password_confirmation" label={__('Repeat the password')} />
    </>
  );
}
