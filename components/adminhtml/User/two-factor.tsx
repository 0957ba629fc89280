import type { ReactNode } from 'react';
import { Entry, Refusal } from '#components/adminhtml/Backend/entry';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type TwoFactor from '#modules/User/Block/TwoFactor';
import type { Offer } from '#modules/User/Block/TwoFactor';

type Props = PropsOf<TwoFactor>;

function QrCode({ secret, size, path }: Offer): ReactNode {
  return (
    <div className="grid justify-items-center gap-2 text-center">
      <svg
        viewBox={`0 0 ${size} ${size}`}
        className="size-52 rounded-lg border border-line"
        shapeRendering="crispEdges"
        role="img"
        aria-label={__('QR code for your authenticator app')}
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={path} fill="#000" />
      </svg>
      <p className="text-muted">{__('Or type this key into the app:')}</p>
      <code className="max-w-[20ch] select-all" dir="ltr">
        {secret.replace(/.{4}(?!$)/g, '$& ')}
      </code>
    </div>
  );
}

function RecoveryCodes({ recoveryCodes = [], next }: Props): ReactNode {
  return (
    <>
      <ul className="grid justify-center gap-1.5 rounded-lg border border-line p-4 font-mono" dir="ltr">
        {recoveryCodes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <a className="action-primary min-h-10" href={next}>
        {__('I have saved these codes')}
      </a>
    </>
  );
}

function Fields({ step, offer, isSignedIn }: Props): ReactNode {
  return (
    <>
      <FormKey />
      {offer && <QrCode {...offer} />}
      {step !== 'on' && (
        <Entry
          name="code"
          label={__('Code')}
          autoComplete="one-time-code"
          inputMode={offer && 'numeric'}
          autoFocus={!offer}
          spellCheck={false}
        />
      )}
      {isSignedIn && (
        <Entry
          name="currentPassword"
          type="password"
          label={__('Your current password')}
          autoComplete="current-password"
        />
      )}
      {step === 'on' ? (
        <button className="action-secondary min-h-10">{__('Turn off')}</button>
      ) : (
        <button className="action-primary min-h-10">{offer ? __('Turn on') : __('Sign in')}</button>
      )}
      {!isSignedIn && (
        <a className="link justify-self-center" href={url('adminhtml/auth/login')}>
          {__('Back to sign in')}
        </a>
      )}
    </>
  );
}

export default function TwoFactorForm(props: Props): ReactNode {
  const { step, isSignedIn, refusal } = props;
  const texts = {
    ask: __('Enter the code from your authenticator app, or a recovery code.'),
    setUp: __('Scan this with an authenticator app, then enter the code that it shows.'),
    recovery: __(
      'Two-factor sign-in is on. If you lose your phone, each of these codes signs you in once. They are not shown again.',
    ),
    on: __('Two-factor sign-in is on. To change phones or get new recovery codes, turn it off and on again.'),
  };
  return (
    <form method="post" className={isSignedIn ? 'admin-card admin__fieldset max-w-md' : 'admin__fieldset'}>
      <header className="grid gap-1">
        {!isSignedIn && <h1 className="page-title">{__('Two-factor sign-in')}</h1>}
        <p className="text-muted">{texts[step]}</p>
      </header>
      <Refusal text={refusal} />
      {step === 'recovery' ? <RecoveryCodes {...props} /> : <Fields {...props} />}
    </form>
  );
}
