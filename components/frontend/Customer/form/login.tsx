import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Field } from '#components/ui/Field';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Plain from '#modules/Customer/Block/Form/Plain';

export default function Login({ form, referer, block }: PropsOf<Plain>): ReactNode {
  const typed = form.values['login'] as { username?: string } | undefined;
  return (
    <form
      id="login-form"
      className="fieldset"
      method="post"
      action={url('customer/account/loginPost', { _query: { referer } })}
    >
      <Field
        id="email"
        name="login[username]"
        type="email"
        label={__('Email')}
        autoComplete="username"
        defaultValue={typed?.username}
        required
      />
      <Field
        id="password"
        name="login[password]"
        type="password"
        label={__('Password')}
        autoComplete="current-password"
        required
      />
      {block.children()}
      <Button type="submit">{__('Sign in')}</Button>
      <a className="action link justify-self-center" href={url('customer/account/forgotpassword')}>
        {__('Forgot your password?')}
      </a>
    </form>
  );
}
