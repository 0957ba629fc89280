import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderForm from '#modules/Sales/Block/Adminhtml/OrderForm';
import { FormKey } from '../../Backend/form-key';
import { Tick, TrackFields } from './fields';

export default function AddTrack(form: PropsOf<OrderForm> & { action?: string }): ReactNode {
  return (
    <form method="post" action={form.action} className="mt-5 grid gap-3 border-t border-line pt-5">
      <TrackFields {...form} row={0} />
      {form.canNotify && <Tick name="notify" label={__('Notify the customer')} values={form.values} />}
      <div>
        <FormKey />
        <button type="submit" className="action-secondary">
          {__('Add Tracking Number')}
        </button>
      </div>
    </form>
  );
}
