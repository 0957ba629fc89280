import type { ReactNode } from 'react';
import { __ } from 'cerise-commerce/framework/i18n';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type OrderView from 'cerise-commerce/modules/Sales/Block/OrderView';
import { NOTE } from '../../../Model/CartNotes';

export default function Note({ order }: PropsOf<OrderView>): ReactNode {
  const note = order.extensionAttributes[NOTE];
  if (typeof note !== 'string') return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__("The shopper's note")}</h2>
      <p className="whitespace-pre-line wrap-anywhere">{note}</p>
    </section>
  );
}
