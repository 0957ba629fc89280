import type Stripe from 'stripe';
import { configValue } from '#framework/config';
import { absoluteUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PayableOrder } from '#modules/Payment/Api/PaymentMethod';
import { toMinorUnits } from './amounts';
import { TOKEN_KEY } from './Client';

/** Stripe's least is 30 minutes by its own clock. */
export const MINUTES_TO_PAY = 35;

/** One line for the whole total: lines with their own rounding could add up to another sum. */
export function sessionParams(order: PayableOrder, token: string): Stripe.Checkout.SessionCreateParams {
  const name = __('Order #%1', order.incrementId);
  const metadata = { [TOKEN_KEY]: token, order: order.incrementId };
  const price = {
    currency: order.baseCurrencyCode.toLowerCase(),
    unit_amount: toMinorUnits(order.baseGrandTotal, order.baseCurrencyCode),
    product_data: { name },
  };
  return {
    mode: 'payment',
    line_items: [{ quantity: 1, price_data: price }],
    allowed_payment_method_types: ['card'],
    adaptive_pricing: { enabled: false },
    customer_email: order.customerEmail,
    client_reference_id: order.incrementId,
    metadata,
    payment_intent_data: {
      metadata,
      description: name,
      capture_method: configValue('payment/stripe/payment_action') === 'authorize' ? 'manual' : 'automatic',
    },
    expires_at: Math.floor(Date.now() / 1000) + MINUTES_TO_PAY * 60,
    success_url: absoluteUrl('stripe/checkout/success', { token }),
    cancel_url: absoluteUrl('stripe/checkout/cancel', { token }),
  };
}
