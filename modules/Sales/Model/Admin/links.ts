import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { DocumentKind, SalesDocument } from '../../Api/documents';

const TITLES: Record<DocumentKind, string> = {
  invoice: 'Invoice #%1',
  shipment: 'Shipment #%1',
  creditmemo: 'Credit Memo #%1',
};

export function documentTitle({ kind, incrementId }: SalesDocument): string {
  return __(TITLES[kind], incrementId);
}

export function orderUrl(orderId: number, action = 'view'): string {
  return adminUrl(`sales/order/${action}`, { order_id: orderId });
}

export function documentUrl({ kind, id }: Pick<SalesDocument, 'kind' | 'id'>, action = 'view'): string {
  return adminUrl(`sales/${kind}/${action}`, { [`${kind}_id`]: id });
}
