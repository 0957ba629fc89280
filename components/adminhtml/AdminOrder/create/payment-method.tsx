import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type PaymentMethod from '#modules/AdminOrder/Block/PaymentMethod';
import { AreaCard } from './controls';

export default function PaymentMethodArea({ cart, methods, block }: PropsOf<PaymentMethod>): ReactNode {
  return (
    <AreaCard name={block.name} title={__('Payment method')}>
      {methods.length === 0 && (
        <p className="text-muted">{__('No payment method is available for this order.')}</p>
      )}
      <div id="order-payments" className="order-choices">
        {methods.map(({ code, title }) => (
          <label key={code} id={`payment-method-${code}`}>
            <input
              type="radio"
              id={`p_method_${code}`}
              name="payment[method]"
              value={code}
              className="admin__control-radio"
              defaultChecked={code === cart.payment?.method}
            />
            <span className="font-medium">{title}</span>
          </label>
        ))}
      </div>
      <div className="mt-4 empty:hidden">{cart.payment && block.child(cart.payment.method)}</div>
    </AreaCard>
  );
}
