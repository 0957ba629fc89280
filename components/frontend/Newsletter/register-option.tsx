import type { ReactNode } from 'react';
import { Checkbox } from '#components/ui/Checkbox';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type RegisterOption from '#modules/Newsletter/Block/RegisterOption';

export default function Option({ isChecked }: PropsOf<RegisterOption>): ReactNode {
  return <Checkbox name="is_subscribed" label={__('Send me the newsletter')} defaultChecked={isChecked} />;
}
