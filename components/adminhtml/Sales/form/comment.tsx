import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderForm from '#modules/Sales/Block/Adminhtml/OrderForm';
import { FormKey } from '../../Backend/form-key';
import { NoteFields, SelectField } from './fields';

export default function Comment(form: PropsOf<OrderForm>): ReactNode {
  const { order, values, statuses } = form;
  // The present status is sent as none, so a comment still goes through if the order has moved on meanwhile.
  const options = statuses.map((option) =>
    option.value === order.status ? { ...option, value: '' } : option,
  );
  return (
    <form
      method="post"
      action={url('sales/order/addComment', { order_id: order.id })}
      className="mb-6 grid gap-3 border-b border-line pb-6"
    >
      {options.length > 1 && (
        <SelectField name="status" label={__('Status')} options={options} values={values} />
      )}
      <NoteFields {...form} />
      <div>
        <FormKey />
        <button type="submit" className="action-secondary">
          {__('Submit Comment')}
        </button>
      </div>
    </form>
  );
}
