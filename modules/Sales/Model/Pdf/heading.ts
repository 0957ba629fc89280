import { configValue } from '#framework/config';
import { __, formatDate } from '#framework/i18n';
import { addressLines } from '#modules/Quote/Api/address';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import type { SalesDocument } from '../../Api/documents';
import type { Order } from '../../Api/Order';
import type { Sheet, Text } from './Sheet';

export function titleOf({ kind }: SalesDocument): string {
  const standard = { invoice: __('Invoice'), shipment: __('Packing Slip'), creditmemo: __('Credit Memo') };
  return __(configValue(`sales/identity/${kind}_title`)?.trim() || standard[kind]);
}

export function labelled(label: string, text: string | null | undefined): Text[] {
  return text ? [{ text: label, isMuted: true, size: 8 }, { text }] : [];
}

function printed(address: CartAddress | null): string | undefined {
  if (!address) return undefined;
  return [...addressLines(address), ...(address.vatId ? [__('Tax number: %1', address.vatId)] : [])].join(
    '\n',
  );
}

function seller(order: Order): Text[] {
  const number = configValue('sales/identity/tax_number')?.trim();
  const label = __(configValue('sales/identity/tax_number_label')?.trim() || 'Tax number');
  return [
    { text: configValue('general/store_information/name') || order.storeName, size: 16, isBold: true },
    { text: configValue('sales/identity/address')?.trim() ?? '', isMuted: true },
    { text: number ? `${label}: ${number}` : '' },
  ];
}

function facts(order: Order, document: SalesDocument): Text[] {
  const states = { open: __('Not paid yet'), paid: __('Paid'), canceled: __('Canceled') };
  return [
    { text: titleOf(document), size: 16, isBold: true },
    { text: `#${document.incrementId}` },
    { text: formatDate(document.createdAt, { dateStyle: 'long' }), isMuted: true },
    { text: __('Order #%1', order.incrementId), isMuted: true },
    { text: document.kind === 'invoice' ? states[document.state] : '', isBold: true },
  ];
}

/** Who sells what to whom. */
export function printHeading(sheet: Sheet, order: Order, document: SalesDocument): void {
  const pair = (first: Text[], second: Text[]): void =>
    sheet.row([first, second].map((texts) => ({ width: 0.5, texts })));
  sheet.row([
    { width: 0.55, texts: seller(order) },
    { width: 0.45, texts: facts(order, document), alignsEnd: true },
  ]);
  sheet.skip(26);
  pair(
    labelled(__('Sold to'), printed(order.billingAddress)),
    labelled(__('Ship to'), printed(order.shippingAddress)),
  );
  sheet.skip(12);

  const tracks = document.kind === 'shipment' ? document.tracks : [];
  const delivery = [
    order.shippingDescription,
    ...tracks.map((track) => `${track.title}: ${track.trackNumber}`),
  ];
  const isDue = document.kind === 'invoice' && document.state === 'open';
  const payment = [order.paymentTitle, isDue && order.paymentInstructions];
  pair(
    labelled(__('Payment method'), payment.filter(Boolean).join('\n')),
    labelled(__('Shipping method'), delivery.filter(Boolean).join('\n')),
  );
  sheet.skip(24);
}
