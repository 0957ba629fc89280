import type { ReactNode } from 'react';
import { Icon } from 'cerise-commerce/components/ui/Icon';
import { mageInit, type PropsOf } from 'cerise-commerce/framework/layout';
import type SameDayBlock from '../../../Block/SameDay';

export default function SameDay({ deadline }: PropsOf<SameDayBlock>): ReactNode {
  if (!deadline) return null;
  return (
    <p
      hidden
      className="flex items-center gap-3 text-sm"
      {...mageInit({ 'Example_CatalogExtras/js/countdown': deadline })}
    >
      <Icon name="icon-truck" />
      <span role="timer" />
    </p>
  );
}
