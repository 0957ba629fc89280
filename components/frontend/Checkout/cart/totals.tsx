import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Cart from '#modules/Checkout/Block/Cart';
import Segments from '../../Sales/segments';

const Rows = themed(Segments);

export default function CartTotals({ totals }: PropsOf<Cart>): ReactNode {
  if (!totals) return null;
  return (
    <div id="cart-totals" className="cart-totals">
      <Rows
        segments={totals.segments}
        currency={totals.quoteCurrencyCode}
        baseCurrency={totals.baseCurrencyCode}
      />
      {!totals.isVirtual && !totals.shippingRate && (
        <p className="totals-note">{__('Shipping and any tax are worked out at checkout.')}</p>
      )}
    </div>
  );
}
