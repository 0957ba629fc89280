import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function CartLink(): ReactNode {
  return (
    <a className="action icon-only -me-2.5" href={url('checkout/cart')} aria-label={__('Cart')}>
      <Icon name="icon-bag" />
    </a>
  );
}
