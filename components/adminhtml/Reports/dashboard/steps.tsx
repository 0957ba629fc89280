import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Overview from '#modules/Reports/Block/Dashboard/Overview';

/** What to set up, until the first order. Each child block is a step. */
export default function Steps({ hasOrders, block }: PropsOf<Overview>): ReactNode {
  const steps = !hasOrders && block.children();
  if (!steps) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Before you open')}</h2>
      <ol className="-mx-2.5">{steps}</ol>
    </section>
  );
}
