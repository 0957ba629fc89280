import type { ReactNode } from 'react';
import { configValue } from '#framework/config';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { assetUrl, type PropsOf } from '#framework/layout';
import type Login from '#modules/Backend/Block/Login';
import { Entry, Refusal } from './entry';
import { FormKey } from './form-key';

export default function LoginForm({ username, next, refusal, block }: PropsOf<Login>): ReactNode {
  return (
    <form method="post" action={url('adminhtml/auth/login')} className="admin__fieldset">
      <header>
        <img src={assetUrl('images/logo.svg')} alt="" width="40" height="40" />
        <h1 className="page-title mt-5">{__('Sign in')}</h1>
        <p className="mt-1 text-muted">
          {__('Continue to the admin of %1.', configValue('general/store_information/name') || 'Cerise')}
        </p>
      </header>
      <Refusal text={refusal} />
      <FormKey />
      <input type="hidden" name="next" value={next} />
      <Entry
        name="username"
        label={__('Username')}
        defaultValue={username}
        autoComplete="username"
        autoCapitalize="none"
        autoFocus={!username}
      />
      <Entry
        name="password"
        type="password"
        label={__('Password')}
        autoComplete="current-password"
        autoFocus={Boolean(username)}
      />
      {block.children()}
      <button className="action-primary min-h-10">{__('Sign in')}</button>
    </form>
  );
}
