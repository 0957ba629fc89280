import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import type Transactions from '#modules/Sales/Block/Adminhtml/Transactions';
import Settle from './settle';

export default function TransactionList({ transactions, canSettle }: PropsOf<Transactions>): ReactNode {
  if (transactions.length === 0) return null;
  const types = {
    authorization: __('Authorisation'),
    capture: __('Capture'),
    void: __('Void'),
    refund: __('Refund'),
  };
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Transactions')}</h2>
      <ul className="grid gap-3">
        {transactions.map(
          ({ id, orderId, type, status, amount, currency, reference, message, createdAt }) => (
            <li key={id} className="wrap-anywhere">
              <p className="flex items-center gap-2">
                <span className="font-medium">{types[type]}</span>
                {status === 'pending' && <span className="badge badge-warning">{__('Pending')}</span>}
                {status === 'failed' && <span className="badge badge-danger">{__('Failed')}</span>}
                <span className="ms-auto tabular-nums">{formatMoney(amount, currency)}</span>
              </p>
              <p className="text-xs text-muted">
                {[formatDate(createdAt), reference, message].filter(Boolean).join(' · ')}
              </p>
              {status === 'pending' && (
                <p className="text-xs">
                  {__('The provider has not answered yet. It is asked again for about three days.')}
                </p>
              )}
              {status === 'pending' && canSettle && <Settle transaction={{ id, orderId }} />}
            </li>
          ),
        )}
      </ul>
    </section>
  );
}
