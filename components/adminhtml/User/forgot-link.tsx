import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function ForgotLink(): ReactNode {
  return (
    <p className="mt-5 text-center">
      <a className="link" href={url('adminhtml/auth/forgotpassword')}>
        {__('Forgot your password?')}
      </a>
    </p>
  );
}
