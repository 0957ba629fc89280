import { FieldError } from '#framework/error';
import { currentRequest, type HttpRequest } from '#framework/http';
import type { ActionNote, DocumentRequest } from '../../Api/documents';
import type { InvoiceRequest } from '../../Api/Invoicing';
import { visibleItems, type Order } from '../../Api/Order';
import type { RefundRequest } from '../../Api/Refunds';
import type { NewTrack, ShipmentRequest } from '../../Api/Shipments';
import { callersNote } from '../callersNote';

/** How many tracking numbers the shipment form has room for. More can be added afterwards. */
export const TRACK_ROWS = [0, 1, 2];

const CAPTURE_MODES = ['online', 'offline', 'not_capture'] as const;

/** What a form's fields hold: what was sent if it is shown again, and otherwise their defaults. */
export interface FormValues {
  text(name: string, initial?: string): string;
  isTicked(name: string, initial?: boolean): boolean;
}

export function formValues(): FormValues {
  const request = currentRequest.get();
  return {
    text: (name, initial = '') => (request.isSafe ? initial : (request.param(name) ?? initial)),
    isTicked: (name, initial = false) => (request.isSafe ? initial : request.param(name) === '1'),
  };
}

export function noteInput(request: HttpRequest): Promise<ActionNote> {
  return callersNote({
    comment: request.param('comment'),
    notify: request.param('notify') === '1',
    isVisibleOnFront: request.param('is_visible') === '1',
  });
}

async function documentInput(request: HttpRequest, order: Order): Promise<DocumentRequest> {
  if (request.isSafe) return {};
  const items = visibleItems(order).map(({ id }) => ({
    orderItemId: id,
    qty: request.param(`qty_${id}`) ?? '',
  }));
  return { ...(await noteInput(request)), items, revision: request.param('revision') };
}

export async function invoiceInput(request: HttpRequest, order: Order): Promise<InvoiceRequest> {
  const capture = CAPTURE_MODES.find((mode) => mode === request.param('capture'));
  return { ...(await documentInput(request, order)), capture };
}

export function trackInput(request: HttpRequest, row: number): NewTrack {
  const carrierCode = request.param(`carrier_${row}`);
  const trackNumber = request.param(`track_number_${row}`) ?? '';
  if (trackNumber.trim() && !carrierCode) {
    throw new FieldError(`carrier_${row}`, 'Choose the carrier of "%1".', trackNumber);
  }
  return { carrierCode, title: request.param(`carrier_title_${row}`), trackNumber };
}

export async function shipmentInput(request: HttpRequest, order: Order): Promise<ShipmentRequest> {
  const tracks = TRACK_ROWS.map((row) => trackInput(request, row)).filter((track) =>
    track.trackNumber.trim(),
  );
  return { ...(await documentInput(request, order)), tracks };
}

export async function refundInput(request: HttpRequest, order: Order): Promise<RefundRequest> {
  return {
    ...(await documentInput(request, order)),
    invoiceId: request.idParam('invoice_id'),
    online: request.param('online') === '1',
    shippingAmount: request.param('shipping_amount'),
    adjustmentPositive: request.param('adjustment_positive'),
    adjustmentNegative: request.param('adjustment_negative'),
    returnToStock: order.items.map(({ id }) => id).filter((id) => request.param(`restock_${id}`) === '1'),
  };
}
