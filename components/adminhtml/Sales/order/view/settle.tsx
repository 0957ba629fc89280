import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PaymentTransaction } from '#modules/Sales/Api/OrderPayments';
import { FormKey } from '../../../Backend/form-key';

interface OutcomeProps {
  transaction: Pick<PaymentTransaction, 'id' | 'orderId'>;
  outcome: 'ask' | 'made' | 'not_made';
  label: string;
  children?: ReactNode;
}

function Outcome({ transaction: { id, orderId }, outcome, label, children }: OutcomeProps): ReactNode {
  const action = url('sales/transactions/settle', { order_id: orderId, id, outcome });
  return (
    <form method="post" action={action} className="grid gap-2">
      {children}
      <FormKey />
      <button type="submit" className="action-secondary justify-self-start">
        {label}
      </button>
    </form>
  );
}

export default function Settle({ transaction }: Pick<OutcomeProps, 'transaction'>): ReactNode {
  const field = `reference_${transaction.id}`;
  return (
    <div className="mt-3 grid gap-3">
      <Outcome transaction={transaction} outcome="ask" label={__('Ask Again Now')} />
      <details>
        <summary className="link w-fit cursor-pointer">{__('Settle by hand')}</summary>
        <div className="mt-3 grid gap-4">
          <p className="text-xs">{__('First look at the provider’s own records. This moves no money.')}</p>
          <Outcome transaction={transaction} outcome="made" label={__('It Was Made')}>
            <div className="admin__field">
              <label className="admin__field-label" htmlFor={field}>
                {__('The provider’s reference')}
              </label>
              <input id={field} name="reference" className="admin__control-text" maxLength={255} required />
            </div>
          </Outcome>
          <div className="border-t border-line pt-4">
            <Outcome transaction={transaction} outcome="not_made" label={__('It Was Not Made')} />
          </div>
        </div>
      </details>
    </div>
  );
}
