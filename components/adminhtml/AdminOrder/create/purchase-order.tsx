import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { TextField } from './controls';

export default function PurchaseOrder({ cart, errors }: PropsOf<Area>): ReactNode {
  return (
    <TextField
      name="payment[po_number]"
      label={__('Purchase order number')}
      value={cart.payment?.poNumber}
      errors={errors}
      isRequired
    />
  );
}
