import { resolve } from '#framework/context';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { Authorization } from '#framework/security';
import type { ButtonData } from '#modules/Ui/Api/ButtonProvider';
import { currentDocument, type SalesDocument } from '../../Api/documents';
import { currentOrder } from '../../Api/Order';
import type { OrderAction } from '../../Api/OrderActions';
import { documentUrl, orderUrl } from '../../Model/Admin/links';
import { fileOf, type OrderFile } from '../../Model/Document/OrderFile';
import { allowedActions } from '../../Model/Document/orderRules';
import { refundable } from '../../Model/Figures/refunding';

type Button = ButtonData & { aclResource: string };

function orderButtons(file: OrderFile): Button[] {
  const { id, baseTotalPaid } = file.order;
  const form = (kind: string): string => adminUrl(`sales/order_${kind}/new`, { order_id: id });
  const post = (action: string): Partial<ButtonData> => ({ url: orderUrl(id, action), post: true });
  const message = __(
    'Whatever is neither paid for nor shipped is canceled and goes back in stock. This cannot be undone.',
  );
  const buttons: Record<OrderAction, [resource: string, button: ButtonData]> = {
    cancel: [
      'cancel',
      {
        label: Number(baseTotalPaid) > 0 ? __('Cancel the Rest') : __('Cancel Order'),
        confirm: { title: __('Cancel this order?'), message },
        ...post('cancel'),
      },
    ],
    hold: ['hold', { label: __('Hold'), ...post('hold') }],
    unhold: ['unhold', { label: __('Unhold'), ...post('unhold') }],
    acceptPayment: ['review_payment', { label: __('Accept Payment'), ...post('reviewPayment') }],
    refund: ['creditmemo', { label: __('Credit Memo'), url: form('creditmemo') }],
    ship: ['ship', { label: __('Ship'), url: form('shipment') }],
    invoice: ['invoice', { label: __('Invoice'), url: form('invoice') }],
  };
  const allowed = allowedActions(file);
  const next = (['invoice', 'ship', 'unhold'] as const).find((action) => allowed.includes(action));
  return Object.entries(buttons)
    .filter(([action]) => allowed.includes(action as OrderAction))
    .map(([action, [resource, button]]) => ({
      ...button,
      id: `order_${action}`,
      class: action === next ? 'primary' : undefined,
      aclResource: `Cerise_Sales::${resource}`,
    }));
}

function invoiceButtons(file: OrderFile, invoice: SalesDocument): Button[] {
  if (invoice.kind !== 'invoice' || invoice.state === 'canceled') return [];
  if (invoice.state === 'open') {
    const isOnline = file.transactions.some(({ type }) => type === 'authorization');
    const post = (action: string, resource: string): Omit<Button, 'label'> => ({
      id: `invoice_${action}`,
      url: documentUrl(invoice, action),
      post: true,
      aclResource: `Cerise_Sales::${resource}`,
    });
    return [
      {
        ...post('cancel', 'invoice'),
        label: __('Cancel Invoice'),
        confirm: { message: __('Cancel this invoice?') },
      },
      {
        ...post('capture', 'capture'),
        label: isOnline ? __('Capture Payment') : __('Mark as Paid'),
        class: 'primary',
      },
    ];
  }
  const source = refundable(file, invoice.id);
  const hasRest = source.total.gt(0) || file.order.items.some((item) => source.qtyOf(item).gt(0));
  if (!hasRest || !allowedActions(file).includes('refund')) return [];
  const url = adminUrl('sales/order_creditmemo/new', { order_id: invoice.orderId, invoice_id: invoice.id });
  return [{ id: 'invoice_refund', label: __('Credit Memo'), url, aclResource: 'Cerise_Sales::creditmemo' }];
}

/** What can be done with the page's document, or else with its order. */
export default class ActionButtons extends Block {
  static override template = 'Cerise_Ui::buttons';

  override async load(): Promise<{ buttons: ButtonData[] }> {
    const file = await fileOf(currentOrder.get());
    const document = currentDocument.find();
    const offered = document ? invoiceButtons(file, document) : orderButtons(file);
    const rights = await Promise.all(
      offered.map(({ aclResource }) => resolve(Authorization).isAllowed(aclResource)),
    );
    const buttons: ButtonData[] = offered.filter((_button, index) => rights[index]);
    if (document) {
      buttons.unshift({ id: 'print', label: __('Download PDF'), url: documentUrl(document, 'print') });
    }
    return { buttons };
  }
}
