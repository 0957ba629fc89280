import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';

export default function SummaryTitle(): ReactNode {
  return <h2 className="font-display text-2xl">{__('Order summary')}</h2>;
}
