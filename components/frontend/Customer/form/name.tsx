import type { ReactNode } from 'react';
import { FormField } from '#components/ui/FormField';
import { __ } from '#framework/i18n';
import type { FormState } from '#modules/Customer/Api/formState';

export default function Name({ form }: { form: FormState }): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-3">
      <FormField form={form} name="firstname" label={__('First name')} autoComplete="given-name" required />
      <FormField form={form} name="lastname" label={__('Last name')} autoComplete="family-name" required />
    </div>
  );
}
