import type { ReactNode } from 'react';
import { Entry, Refusal } from '#components/adminhtml/Backend/entry';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type PasswordHelp from '#modules/User/Block/PasswordHelp';

export default function Help({ step, name = '', refusal }: PropsOf<PasswordHelp>): ReactNode {
  const texts = {
    unavailable: __('This shop sends no mail yet. Ask another administrator to set a new password for you.'),
    ask: __('We will send you a link to choose a new one.'),
    sent: __('If %1 belongs to a user, a link is on its way.', name),
    choose: __('Choose a new password for %1.', name),
    done: __('Your new password is saved.'),
  };
  return (
    <form
      method="post"
      action={step === 'ask' ? url('adminhtml/auth/forgotpassword') : undefined}
      className="admin__fieldset"
    >
      <header>
        <h1 className="page-title">{__('Reset your password')}</h1>
        <p className="mt-1 text-muted">{texts[step]}</p>
      </header>
      <Refusal text={refusal} />
      <FormKey />
      {step === 'ask' && (
        <>
          <Entry
            name="email"
            type="email"
            label={__('Email')}
            defaultValue={name}
            autoComplete="email"
            autoFocus
          />
          <button className="action-primary min-h-10">{__('Send the link')}</button>
        </>
      )}
      {step === 'choose' && (
        <>
          <Entry
            name="password"
            type="password"
            label={__('New password')}
            autoComplete="new-password"
            autoFocus
          />
          <button className="action-primary min-h-10">{__('Save password')}</button>
        </>
      )}
      <a className="link justify-self-center" href={url('adminhtml/auth/login')}>
        {__('Back to sign in')}
      </a>
    </form>
  );
}
