import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Purchases from '#modules/Downloadable/Block/Purchases';

export default function OrderDownloads({ downloads }: PropsOf<Purchases>): ReactNode {
  if (downloads.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Downloads')}</h2>
      <ul className="grid gap-3">
        {downloads.map(({ id, title, productName, statusText, downloadsUsed }) => (
          <li key={id}>
            <p>{__('%1: %2', productName, title)}</p>
            <p className="text-muted">
              {statusText} · {__('Times downloaded: %1', downloadsUsed)}
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}
