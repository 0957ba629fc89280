import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { SalesDocument } from '#modules/Sales/Api/documents';

export default function DocumentState({ document }: { document: SalesDocument }): ReactNode {
  if (document.kind !== 'invoice') return null;
  if (document.state === 'paid') return <span className="badge badge-success">{__('Paid')}</span>;
  if (document.state === 'open') return <span className="badge badge-warning">{__('Due')}</span>;
  return <span className="badge">{__('Canceled')}</span>;
}
