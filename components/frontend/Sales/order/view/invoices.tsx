import type { ReactNode } from 'react';
import { ButtonLink } from '#components/ui/Button';
import { url } from '#framework/http';
import { __, formatDate } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import { documentSummary } from '#modules/Sales/Api/documentTotals';
import type OrderView from '#modules/Sales/Block/Storefront/OrderView';
import Segments from '../../segments';

const Totals = themed(Segments);

export default function Invoices({ order, invoices, creditmemos }: PropsOf<OrderView>): ReactNode {
  const documents = [...invoices, ...creditmemos];
  if (documents.length === 0) return null;
  const currency = order.orderCurrencyCode;
  return (
    <section className="account-section grid gap-4">
      <h2>{creditmemos.length > 0 ? __('Invoices and refunds') : __('Invoices')}</h2>
      <div className="divide-y rounded-card border text-sm">
        {documents.map((document) => (
          <details key={document.kind + document.id} className="disclosure px-5">
            <summary className="gap-4 py-4">
              <span className="flex-1">
                {document.kind === 'invoice'
                  ? __('Invoice %1', document.incrementId)
                  : __('Refund %1', document.incrementId)}
                <span className="block font-normal text-muted">
                  {formatDate(document.createdAt, { dateStyle: 'medium' })}
                </span>
              </span>
              <span className="price">{formatMoney(document.grandTotal, currency)}</span>
            </summary>
            <div className="grid gap-4 pb-5">
              <p className="text-muted">
                {document.items.map(({ qty, name }) => `${qty} × ${name}`).join(', ')}
              </p>
              <Totals
                segments={documentSummary(order, document)}
                currency={currency}
                baseCurrency={order.baseCurrencyCode}
              />
              <ButtonLink
                variant="secondary"
                className="small justify-self-start"
                href={url('sales/order/pdf', { order_id: order.id, [`${document.kind}_id`]: document.id })}
              >
                {__('Download PDF')}
              </ButtonLink>
            </div>
          </details>
        ))}
      </div>
    </section>
  );
}
