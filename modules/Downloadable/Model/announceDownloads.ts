import { resolve } from '#framework/context';
import { absoluteUrl } from '#framework/http';
import { Mailer } from '#modules/Email/Api/Mailer';
import { mailTemplate } from '#modules/Email/Api/mailTemplate';
import type { Order } from '#modules/Sales/Api/Order';
import { orderKey } from './access';

export const DOWNLOADS_MAIL = mailTemplate<{ name: string; orderNumber: string; url: string }>(
  'Cerise_Downloadable::email/ready',
);

/** Sent whether or not the merchant chose to notify, since it is how a guest receives the goods. */
export function announceDownloads(order: Order): Promise<void> {
  return resolve(Mailer).send(DOWNLOADS_MAIL, {
    to: { address: order.customerEmail },
    storeId: order.storeId ?? undefined,
    sender: 'sales',
    props: () => ({
      name: order.customerFirstname,
      orderNumber: order.incrementId,
      url: absoluteUrl('downloadable/order/view', { id: order.id, key: orderKey(order.id) }),
    }),
  });
}
