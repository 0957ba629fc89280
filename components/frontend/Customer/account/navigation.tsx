import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { TemplateProps } from '#framework/layout';

export default function Navigation({ block }: TemplateProps): ReactNode {
  return (
    <nav className="account-nav" aria-label={__('My account')}>
      {block.children()}
      <form method="post" action={url('customer/account/logout')}>
        <button type="submit">{__('Sign out')}</button>
      </form>
    </nav>
  );
}
