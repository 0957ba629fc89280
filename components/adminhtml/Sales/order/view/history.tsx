import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';

export default function History({ order, statusLabel, block }: PropsOf<OrderView>): ReactNode {
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('History')}</h2>
      {block.children()}
      <ol className="grid gap-4">
        {order.statusHistories.map((entry) => (
          <li key={entry.id} className="border-s-2 border-line ps-3">
            <p className="font-medium">{statusLabel(entry.status)}</p>
            {entry.comment && <p className="wrap-anywhere whitespace-pre-line">{entry.comment}</p>}
            <p className="text-xs text-muted">
              {[
                formatDate(entry.createdAt),
                entry.author,
                entry.isCustomerNotified && __('Customer notified'),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}
