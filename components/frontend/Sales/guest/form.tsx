import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { FormField } from '#components/ui/FormField';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { signInUrl } from '#modules/Customer/Api/AccountController';
import type { FormState } from '#modules/Customer/Api/formState';

export default function GuestForm({ form }: { form: FormState }): ReactNode {
  return (
    <form className="fieldset" method="post" action={url('sales/guest/view')}>
      <FormField
        form={form}
        name="oar_order_id"
        label={__('Order number')}
        note={__('It is in your confirmation mail.')}
        required
      />
      <FormField
        form={form}
        name="oar_billing_lastname"
        label={__('Last name on the bill')}
        autoComplete="family-name"
        required
      />
      <FormField
        form={form}
        name="oar_email"
        type="email"
        label={__('Email')}
        autoComplete="email"
        required
      />
      <Button type="submit">{__('Find the order')}</Button>
      <a className="action link justify-self-center" href={signInUrl(url('sales/order/history'))}>
        {__('Ordered with an account? Sign in')}
      </a>
    </form>
  );
}
