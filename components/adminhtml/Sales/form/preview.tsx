import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { documentSummary } from '#modules/Sales/Api/documentTotals';
import type DocumentPreview from '#modules/Sales/Block/Adminhtml/DocumentPreview';
import TotalsTable from '../order/totals-table';

export default function Preview({ order, figures, problem }: PropsOf<DocumentPreview>): ReactNode {
  return (
    <>
      <h2 className="admin-card-title">{__('Totals')}</h2>
      {figures && <TotalsTable order={order} segments={documentSummary(order, figures)} />}
      {problem && <p className="admin__field-error">{problem}</p>}
    </>
  );
}
