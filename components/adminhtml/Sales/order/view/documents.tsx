import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import type OrderRecords from '#modules/Sales/Block/Adminhtml/OrderRecords';
import DocumentState from '../../document/state';
import { quantity } from '../product';

export default function Documents({ order, rows }: PropsOf<OrderRecords>): ReactNode {
  if (rows.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Documents')}</h2>
      <ul className="grid gap-3">
        {rows.map(({ document, label, viewUrl, printUrl }) => (
          <li key={document.id} className="flex items-center gap-3">
            <div className="min-w-0 flex-1">
              <a className="link me-2 font-medium" href={viewUrl}>
                {label}
              </a>
              <DocumentState document={document} />
              <p className="text-xs wrap-anywhere text-muted">
                {formatDate(document.createdAt)}
                {document.kind === 'shipment' &&
                  document.tracks.map(({ title, trackNumber }) => ` · ${title} ${trackNumber}`).join('')}
              </p>
            </div>
            <span className="tabular-nums">
              {document.kind === 'shipment'
                ? __('Qty %1', quantity(document.totalQty))
                : formatMoney(document.baseGrandTotal, order.baseCurrencyCode)}
            </span>
            <a
              className="action-icon"
              href={printUrl}
              aria-label={__('PDF of %1', label)}
              title={__('Download PDF')}
            >
              <span className="icon icon-download" aria-hidden="true" />
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
