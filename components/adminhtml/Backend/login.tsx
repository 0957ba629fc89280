import type { ReactNode } from 'react';
import { configValue } from '#framework/config';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { assetUrl, type PropsOf } from '#framework/layout';
import type Login from '#modules/Backend/Block/Login';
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
      {refusal && (
        <div className="message message-error" role="alert">
          {refusal}
        </div>
      )}
      <FormKey />
      <input type="hidden" name="next" value={next} />
      <div className="admin__field">
        <label className="admin__field-label" htmlFor="username">
          {__('Username')}
        </label>
        <input
          id="username"
          name="username"
          className="admin__control-text"
          defaultValue={username}
          autoComplete="username"
          autoCapitalize="none"
          autoFocus={!username}
          required
        />
      </div>
      <div className="admin__field">
        <label className="admin__field-label" htmlFor="password">
          {__('Password')}
        </label>
        <input
          id="password"
          name="password"
          type="password"
          className="admin__control-text"
          autoComplete="current-password"
          autoFocus={Boolean(username)}
          required
        />
      </div>
      {block.children()}
      <button className="action-primary min-h-10">{__('Sign in')}</button>
    </form>
  );
}
