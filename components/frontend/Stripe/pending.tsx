import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import type Pending from '#modules/Stripe/Block/Pending';

export default function PendingPayment({ order, cancelUrl }: PropsOf<Pending>): ReactNode {
  const total = formatMoney(order.baseGrandTotal, order.baseCurrencyCode);
  return (
    <EmptyState
      icon="icon-lock"
      heading="h1"
      title={__('Your order awaits payment')}
      text={__('We are keeping the items of order #%1 for you for about half an hour.', order.incrementId)}
    >
      <ButtonLink href={url('checkout/onepage/pay')}>{__('Pay %1', total)}</ButtonLink>
      <form method="post" action={cancelUrl}>
        <Button type="submit" variant="secondary">
          {__('Change the cart or pay another way')}
        </Button>
      </form>
    </EmptyState>
  );
}
