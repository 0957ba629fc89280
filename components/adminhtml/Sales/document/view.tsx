import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { documentSummary } from '#modules/Sales/Api/documentTotals';
import type DocumentView from '#modules/Sales/Block/DocumentView';
import ItemsTable from '../order/items-table';
import { Product, quantity } from '../order/product';
import TotalsTable from '../order/totals-table';

export default function Document({ order, document }: PropsOf<DocumentView>): ReactNode {
  const rows = document.items.map((line) => ({
    id: line.id,
    qty: quantity(line.qty),
    amounts: document.kind !== 'shipment' && 'basePrice' in line ? line : undefined,
    product: (
      <Product item={{ ...line, image: order.items.find(({ id }) => id === line.orderItemId)?.image }}>
        {'backToStock' in line && line.backToStock && (
          <p className="text-xs text-muted">{__('Returned to stock')}</p>
        )}
      </Product>
    ),
  }));
  return (
    <>
      <p className="text-muted">{formatDate(document.createdAt)}</p>
      <ItemsTable rows={rows} order={order} />
      {document.kind !== 'shipment' && (
        <section className="admin-card">
          <h2 className="admin-card-title">{__('Totals')}</h2>
          <TotalsTable order={order} segments={documentSummary(order, document)} />
        </section>
      )}
      {document.comment && (
        <section className="admin-card">
          <h2 className="admin-card-title">
            {document.isCommentVisible ? __('Comment to the customer') : __('Private comment')}
          </h2>
          <p className="wrap-anywhere whitespace-pre-line">{document.comment}</p>
        </section>
      )}
    </>
  );
}
