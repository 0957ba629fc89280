import type { ReactNode } from 'react';
import { Switcher } from '#components/ui/Switcher';
import type { PropsOf } from '#framework/layout';
import type StoreSwitcher from '#modules/Theme/Block/Html/StoreSwitcher';

export default function StoreChoice({ label, current, others }: PropsOf<StoreSwitcher>): ReactNode {
  return <Switcher label={label} current={current} others={others} />;
}
