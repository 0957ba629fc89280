import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Success from '#modules/Checkout/Block/Onepage/Success';

export default function Registration({ order }: PropsOf<Success>): ReactNode {
  const isGuest = order.customerId === null;
  const href = isGuest
    ? url('checkout/account/delegateCreate')
    : url('sales/order/view', { order_id: order.id });
  return (
    <div className="flex flex-wrap items-center justify-between gap-4 rounded-card border p-5 text-sm lg:px-8">
      <p className="text-muted">
        {isGuest
          ? __('Choose a password to follow this order and check out faster.')
          : __('You can follow this order in your account.')}
      </p>
      <ButtonLink variant="secondary" className="small" href={href}>
        {isGuest ? __('Create an account') : __('View order')}
      </ButtonLink>
    </div>
  );
}
