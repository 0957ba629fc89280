import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { addressLines } from '#modules/Quote/Api/address';
import type { Order } from '#modules/Sales/Api/Order';

export default function Details({ order }: { order: Order }): ReactNode {
  const details: [string, (string | null)[]][] = [
    [__('Contact'), [order.customerEmail]],
    [__('Payment'), [order.paymentTitle, order.paymentInstructions]],
    [__('Shipping address'), order.shippingAddress ? addressLines(order.shippingAddress) : []],
    [__('Billing address'), addressLines(order.billingAddress)],
    [__('Shipping method'), [order.shippingDescription]],
  ];
  return (
    <dl className="grid gap-6 rounded-card border p-5 text-sm/6 sm:grid-cols-2 lg:p-8">
      {details
        .filter(([, lines]) => lines.some(Boolean))
        .map(([label, lines]) => (
          <div key={label} className="min-w-0">
            <dt className="font-medium">{label}</dt>
            <dd className="whitespace-pre-line text-muted">{lines.filter(Boolean).join('\n')}</dd>
          </div>
        ))}
    </dl>
  );
}
