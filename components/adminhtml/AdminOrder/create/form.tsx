import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { FormKey } from '../../Backend/form-key';

export default function Form({ cart, block }: PropsOf<Area>): ReactNode {
  const config = { baseUrl: url('sales/order_create'), quoteId: cart.id };
  return (
    <form
      id="edit_form"
      method="post"
      aria-label={__('New order')}
      autoComplete="off"
      noValidate
      {...mageInit({ 'Cerise_AdminOrder/js/create/form': config })}
    >
      <FormKey />
      <p id="order-failure" className="message message-error sticky top-16 z-10 mb-4" role="alert" hidden />
      {block.children()}
    </form>
  );
}
