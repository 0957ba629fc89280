import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type User from '#modules/Backend/Block/Page/User';
import { FormKey } from '../form-key';

export default function UserMenu({ name, email, shopUrl, block }: PropsOf<User>): ReactNode {
  return (
    <div className="admin-user">
      <a className="action-tertiary" href={shopUrl} target="_blank" rel="noreferrer">
        <Icon name="icon-external-link" />
        <span className="max-md:sr-only">{__('View shop')}</span>
      </a>
      <button
        type="button"
        className="admin-avatar"
        popoverTarget="admin-user-menu"
        aria-label={__('Account of %1', name)}
      >
        {[...name][0]}
      </button>
      <div id="admin-user-menu" className="admin-popover admin-user-menu" popover="auto">
        <p className="mb-1 border-b border-line px-2.5 pt-1.5 pb-2.5">
          <strong className="block truncate font-semibold">{name}</strong>
          <span className="block truncate text-muted">{email}</span>
        </p>
        {block.children()}
        <form method="post" action={url('adminhtml/auth/logout')}>
          <FormKey />
          <button className="admin-popover-item">
            <Icon name="icon-log-out" />
            {__('Sign out')}
          </button>
        </form>
      </div>
    </div>
  );
}
