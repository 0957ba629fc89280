import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type History from '#modules/Sales/Block/Storefront/History';
import OrderList from './list';

const List = themed(OrderList);

export default function RecentOrders({ orders }: PropsOf<History>): ReactNode {
  const hasOrders = orders.length > 0;
  return (
    <section className="account-section">
      <header>
        <h2>{__('Recent orders')}</h2>
        <a className="action link" href={url(hasOrders ? 'sales/order/history' : '')}>
          {hasOrders ? __('All orders') : __('Start shopping')}
        </a>
      </header>
      {hasOrders ? (
        <List orders={orders} />
      ) : (
        <p className="text-muted">{__('What you order shows up here.')}</p>
      )}
    </section>
  );
}
