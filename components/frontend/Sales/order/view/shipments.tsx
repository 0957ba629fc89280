import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/Storefront/OrderView';

export default function Shipments({ shipments }: PropsOf<OrderView>): ReactNode {
  if (shipments.length === 0) return null;
  return (
    <section className="account-section grid gap-4">
      <h2>{__('Shipments')}</h2>
      <ul className="divide-y rounded-card border text-sm/6">
        {shipments.map(({ id, createdAt, items, tracks }) => (
          <li key={id} className="p-5 wrap-anywhere">
            <p className="font-medium">{__('Sent on %1', formatDate(createdAt, { dateStyle: 'long' }))}</p>
            <p className="text-muted">{items.map(({ qty, name }) => `${qty} × ${name}`).join(', ')}</p>
            {tracks.map((track) => (
              <p key={track.id} className="mt-2">
                {track.title}{' '}
                {track.url ? (
                  <a className="action link" href={track.url} rel="noreferrer">
                    {__('Track %1', track.trackNumber)}
                  </a>
                ) : (
                  <strong className="font-medium">{track.trackNumber}</strong>
                )}
              </p>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
