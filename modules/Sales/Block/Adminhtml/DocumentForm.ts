import { resolve } from '#framework/context';
import { adminUrl, currentRequest } from '#framework/http';
import { currencyDigits, type Decimal } from '#modules/Directory/Api/money';
import type { DocumentKind } from '../../Api/documents';
import { visibleItems, type OrderItem } from '../../Api/Order';
import { orderRevision, qtyToInvoice, qtyToShip } from '../../Api/quantities';
import { TRACK_ROWS } from '../../Model/Admin/formInput';
import { documentUrl, documentTitle } from '../../Model/Admin/links';
import { fileOf, type OrderFile } from '../../Model/Document/OrderFile';
import { refundable, type Refundable } from '../../Model/Figures/refunding';
import GatewayOperations from '../../Model/Payment/GatewayOperations';
import { captureOf } from '../../Model/Payment/transactions';
import OrderForm, { type OrderFormData } from './OrderForm';

interface DocumentFormData extends OrderFormData {
  kind: DocumentKind;
  revision: string;
  trackRows: number[];
  previewUrl?: string;
  lines: { item: OrderItem; most: string; hasStock: boolean }[];
  /** Whether the payment provider can capture, or refund, this document. */
  isOnline: boolean;
  capturesOnce: boolean;
  shippingLeft: string;
  /** The invoices through which money could go back online, when this form cannot send it. */
  onlineInvoices: { label: string; url: string }[];
}

function onlineInvoices(file: OrderFile, source: Refundable): DocumentFormData['onlineInvoices'] {
  if (source.invoice) return [];
  return file.invoices
    .filter(({ id }) => captureOf(file, id))
    .map((invoice) => ({ label: documentTitle(invoice), url: documentUrl(invoice) }));
}

/** The form for a new document of the layout argument `kind`. */
export default class DocumentForm extends OrderForm {
  override async load(): Promise<DocumentFormData> {
    const common = await super.load();
    const { order } = common;
    const kind = this.arguments['kind'] as DocumentKind;
    const invoiceId = kind === 'creditmemo' ? currentRequest.get().idParam('invoice_id') : undefined;
    const file = await fileOf(order);
    const source = refundable(file, invoiceId);
    const limits: Record<DocumentKind, (item: OrderItem) => Decimal> = {
      invoice: qtyToInvoice,
      shipment: qtyToShip,
      creditmemo: source.qtyOf,
    };
    const lines = visibleItems(order).map((item) => ({
      item,
      most: limits[kind](item).toString(),
      hasStock: order.items.some((part) => part.takesStock && [part.id, part.parentItemId].includes(item.id)),
    }));

    const operations = resolve(GatewayOperations);
    const gateway = operations.gatewayOf(order);
    const payment =
      kind === 'invoice' ? operations.openAuthorization(file) : captureOf(file, source.invoice?.id);
    const params = { order_id: order.id, invoice_id: invoiceId };
    return {
      ...common,
      kind,
      trackRows: TRACK_ROWS,
      revision: orderRevision(order),
      previewUrl: kind === 'shipment' ? undefined : adminUrl(`sales/order_${kind}/updateQty`, params),
      lines: lines.filter(({ most }) => Number(most) > 0),
      isOnline: Boolean(gateway && payment),
      capturesOnce: gateway?.capturesOnce ?? false,
      shippingLeft: source.shipping.toFixed(currencyDigits(order.baseCurrencyCode)),
      onlineInvoices: onlineInvoices(file, source),
    };
  }
}
