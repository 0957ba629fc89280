import type { ReactNode } from 'react';
import { AreaCard, SelectField } from 'cerise-commerce/components/adminhtml/AdminOrder/create/controls';
import { __ } from 'cerise-commerce/framework/i18n';
import type { PropsOf } from 'cerise-commerce/framework/layout';
import type Area from 'cerise-commerce/modules/AdminOrder/Block/Area';
import { INPUT_NAME, ORDER_TYPE, orderTypes } from '../../../Model/OrderTypes';

export default function OrderTypeField({ cart, errors, block }: PropsOf<Area>): ReactNode {
  return (
    <AreaCard name={block.name} title={__('How the order was taken')}>
      <SelectField
        name={INPUT_NAME}
        label={__('Order type')}
        caption={__('Choose…')}
        options={orderTypes()}
        value={String(cart.extensionAttributes[ORDER_TYPE] ?? '')}
        errors={errors}
        isRequired
      />
    </AreaCard>
  );
}
