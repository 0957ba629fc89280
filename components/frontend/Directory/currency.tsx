import type { ReactNode } from 'react';
import { Switcher } from '#components/ui/Switcher';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Currency from '#modules/Directory/Block/Currency';

export default function CurrencyChoice({ current, others }: PropsOf<Currency>): ReactNode {
  return <Switcher label={__('Currency')} current={current} others={others} />;
}
