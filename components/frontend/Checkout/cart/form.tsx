import { Fragment, type ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Cart from '#modules/Checkout/Block/Cart';

export default function CartForm({ items, block }: PropsOf<Cart>): ReactNode {
  return (
    <form
      id="form-validate"
      className="form-cart"
      method="post"
      action={url('checkout/cart/updatePost')}
      data-role="cart-form"
    >
      {/* Enter presses a form's first button, which must not be a minus. */}
      <button type="submit" hidden />
      <ul id="shopping-cart-table" className="border-t">
        {items.map((item) => (
          <Fragment key={item.id}>{block.child('renderer.list', { item })}</Fragment>
        ))}
      </ul>
      <div className="mt-6 flex flex-wrap items-center justify-between gap-4">
        <a className="action link" href={url('')}>
          <Icon name="icon-arrow-left" className="[--icon-size:1rem]" />
          {__('Continue shopping')}
        </a>
        {block.child('checkout.cart.order.actions')}
        <noscript>
          <Button type="submit" variant="secondary" className="small">
            {__('Update cart')}
          </Button>
        </noscript>
      </div>
    </form>
  );
}
