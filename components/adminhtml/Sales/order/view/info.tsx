import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';

export default function Info({ order, block }: PropsOf<OrderView>): ReactNode {
  return (
    <section className="admin-card wrap-anywhere">
      <h2 className="admin-card-title">{__('Customer')}</h2>
      <p className="flex flex-wrap items-center gap-2 font-medium">
        {order.customerFirstname} {order.customerLastname}
        {order.customerId === null && <span className="badge">{__('Guest')}</span>}
      </p>
      <a className="link" href={`mailto:${order.customerEmail.split('@').map(encodeURIComponent).join('@')}`}>
        {order.customerEmail}
      </a>
      <dl className="admin-details mt-4">
        <dt>{__('Placed')}</dt>
        <dd>{formatDate(order.createdAt)}</dd>
        <dt>{__('Store view')}</dt>
        <dd>{order.storeName}</dd>
        {order.orderCurrencyCode !== order.baseCurrencyCode && (
          <>
            <dt>{__('Exchange rate')}</dt>
            <dd>{`1 ${order.baseCurrencyCode} = ${order.baseToOrderRate} ${order.orderCurrencyCode}`}</dd>
          </>
        )}
      </dl>
      {block.children()}
    </section>
  );
}
