import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Cart from '#modules/Checkout/Block/Cart';

export default function CheckoutLink({ items }: PropsOf<Cart>): ReactNode {
  if (items.some((item) => item.problem)) {
    return <p className="message warning">{__('To check out, first change or remove the marked items.')}</p>;
  }
  return (
    <ButtonLink href={url('checkout')} className="checkout" data-role="proceed-to-checkout">
      <Icon name="icon-lock" className="[--icon-size:1rem]" />
      {__('Check out')}
    </ButtonLink>
  );
}
