import type { ReactNode } from 'react';
import { mageInit, type PropsOf } from '#framework/layout';
import type CartBlock from '#modules/Checkout/Block/Cart';

export default function Cart({ totals, block }: PropsOf<CartBlock>): ReactNode {
  return (
    <div
      id="cart-page"
      tabIndex={-1}
      className="outline-none"
      {...mageInit({ 'Cerise_Checkout/js/shopping-cart': {} })}
    >
      {block.child(totals ? 'with-items' : 'no-items')}
    </div>
  );
}
