import { randomUUID } from 'node:crypto';
import { configFlag, configValue } from '#framework/config';
import { log } from '#framework/context';
import type { Deps } from '#framework/di';
import { absoluteUrl } from '#framework/http';
import { enqueue, type Job } from '#framework/jobs';
import { renderFragment } from '#framework/layout';
import { isMailAddress, splitAddresses } from '#modules/Email/Api/addresses';
import { Mailer, type Mailbox } from '#modules/Email/Api/Mailer';
import type { MailTemplate } from '#modules/Email/Api/mailTemplate';
import type { DocumentKind } from '#modules/Sales/Api/documents';
import { inOrderScope } from '#modules/Sales/Api/inOrderScope';
import { currentOrder, type Order } from '#modules/Sales/Api/Order';
import { Orders } from '#modules/Sales/Api/Orders';
import { SalesDocuments } from '#modules/Sales/Api/SalesDocuments';
import {
  CANCEL_MAIL,
  COMMENT_MAIL,
  CREDITMEMO_MAIL,
  INVOICE_MAIL,
  ORDER_MAIL,
  SHIPMENT_MAIL,
} from '../Api/salesMails';
import type { OrderMailProps } from '../Api/salesMails';

/** By the name of its group of settings. */
const TEMPLATES = {
  order: ORDER_MAIL,
  order_comment: COMMENT_MAIL,
  order_cancel: CANCEL_MAIL,
  invoice: INVOICE_MAIL,
  shipment: SHIPMENT_MAIL,
  creditmemo: CREDITMEMO_MAIL,
} satisfies Record<string, MailTemplate<OrderMailProps>>;

interface SalesMail {
  type: keyof typeof TEMPLATES;
  orderId: number;
  /** Mails with the same key are sent once. */
  key: string;
  document?: { kind: DocumentKind; id: number };
  comment?: string;
}

/**
 * Queues a mail unless the order's store view has it switched off.
 * A job renders it, so that a theme's broken template can never undo an order or a refund.
 */
export async function queueSalesMail(
  order: Order,
  type: SalesMail['type'],
  details: Partial<Pick<SalesMail, 'key' | 'document' | 'comment'>> = {},
): Promise<boolean> {
  if (!(await inOrderScope(order, () => configFlag(`sales_email/${type}/enabled`)))) return false;
  await enqueue(SendSalesMail, { key: randomUUID(), ...details, type, orderId: order.id });
  return true;
}

function orderUrlOf(order: Order): string {
  if (order.customerId === null) return absoluteUrl('sales/guest/form');
  return absoluteUrl('sales/order/view', { order_id: order.id });
}

function recipientsOf(order: Order, type: string): Mailbox[] {
  const customer = {
    address: order.customerEmail,
    name: `${order.customerFirstname} ${order.customerLastname}`,
  };
  const copies = splitAddresses(configValue(`sales_email/${type}/copy_to`)).map((address) => ({ address }));
  return [customer, ...copies].filter(({ address }) => {
    if (!isMailAddress(address)) {
      log().warn({ order: order.incrementId }, 'A sales mail has an unusable address');
    }
    return isMailAddress(address);
  });
}

export default class SendSalesMail implements Job<SalesMail> {
  static inject = { mailer: Mailer, orders: Orders, documents: SalesDocuments };
  constructor(private readonly deps: Deps<typeof SendSalesMail>) {}

  async execute({ type, orderId, key, comment, document: reference }: SalesMail): Promise<void> {
    const { mailer, orders, documents } = this.deps;
    const order = await orders.get(orderId);
    const document = reference && (await documents.get(reference.kind, reference.id));
    const template: MailTemplate<OrderMailProps> = TEMPLATES[type];
    const props = async (): Promise<OrderMailProps & { document: unknown }> => {
      currentOrder.set(order);
      const handles = ['sales_email_default', `sales_email_${type}`];
      const additionalHtml = await renderFragment(handles, 'sales.email.additional');
      return { order, document, comment, additionalHtml, orderUrl: orderUrlOf(order) };
    };
    await inOrderScope(order, async () => {
      const sender = configValue('sales_email/general/identity') || 'sales';
      for (const to of recipientsOf(order, type)) {
        await mailer.send(template, { to, sender, props, onceKey: `sales ${key} ${to.address}` });
      }
    });
  }
}
