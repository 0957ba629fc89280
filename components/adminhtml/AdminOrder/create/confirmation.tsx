import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Area from '#modules/AdminOrder/Block/Area';
import { Checkbox } from './controls';

export default function Confirmation({ cart }: PropsOf<Area>): ReactNode {
  const isSkipped = cart.extensionAttributes['skip_confirmation_mail'] === true;
  return (
    <Checkbox
      name="order[send_confirmation]"
      label={__('Email the order confirmation')}
      isChecked={!isSkipped}
    />
  );
}
