import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function AccountIcon(): ReactNode {
  return (
    <ButtonLink
      variant="icon-only"
      className="lg:hidden"
      href={url('customer/account')}
      aria-label={__('My account')}
    >
      <Icon name="icon-user" />
    </ButtonLink>
  );
}
