import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';

export default function Back(): ReactNode {
  return (
    <a className="action-tertiary" href={url('sales/order/index')}>
      <span className="icon icon-arrow-left" aria-hidden="true" />
      {__('Back')}
    </a>
  );
}
