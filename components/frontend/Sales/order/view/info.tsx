import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/Storefront/OrderView';
import OrderDetails from '../details';

const Details = themed(OrderDetails);

export default function Info({ order }: PropsOf<OrderView>): ReactNode {
  const comments = order.statusHistories.filter((entry) => entry.isVisibleOnFront && entry.comment);
  return (
    <section className="account-section grid gap-4">
      <h2>{__('Details')}</h2>
      <Details order={order} />
      {comments.map(({ id, comment, createdAt }) => (
        <blockquote key={id} className="border-s-2 ps-4 text-sm">
          <p className="wrap-anywhere whitespace-pre-line">{comment}</p>
          <p className="text-muted">{formatDate(createdAt)}</p>
        </blockquote>
      ))}
    </section>
  );
}
