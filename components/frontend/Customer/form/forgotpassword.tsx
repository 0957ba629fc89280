import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { FormField } from '#components/ui/FormField';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Plain from '#modules/Customer/Block/Form/Plain';

export default function ForgotPassword({ form, block }: PropsOf<Plain>): ReactNode {
  return (
    <form className="fieldset" method="post" action={url('customer/account/forgotPasswordPost')}>
      <p className="text-center text-muted">{__('We will send you a link to choose a new one.')}</p>
      <FormField form={form} name="email" type="email" label={__('Email')} autoComplete="username" required />
      {block.children()}
      <Button type="submit">{__('Send the link')}</Button>
      <a className="action link justify-self-center" href={url('customer/account/login')}>
        {__('Back to sign in')}
      </a>
    </form>
  );
}
