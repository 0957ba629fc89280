import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function AccountLink(): ReactNode {
  return (
    <>
      <a className="admin-popover-item" href={url('adminhtml/system_account')}>
        <Icon name="icon-user" />
        {__('My account')}
      </a>
      <a className="admin-popover-item" href={url('adminhtml/system_account/twofactor')}>
        <Icon name="icon-lock" />
        {__('Two-factor sign-in')}
      </a>
      <form method="post" action={url('adminhtml/system_account/endsessions')}>
        <FormKey />
        <button className="admin-popover-item">
          <Icon name="icon-x" />
          {__('End other sessions')}
        </button>
      </form>
    </>
  );
}
