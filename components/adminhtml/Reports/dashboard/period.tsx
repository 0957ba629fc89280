import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Overview from '#modules/Reports/Block/Dashboard/Overview';
import { ScopeChoices } from '../choice';

export default function Period({ scope, ranges, range, hasOrders }: PropsOf<Overview>): ReactNode {
  if (!hasOrders && !scope.storeId) return null;
  const kept = { store: scope.storeId || undefined, currency: scope.currencies[1] && scope.currency };
  return (
    <div className="flex flex-wrap items-center gap-2">
      {(scope.stores.length > 1 || scope.currencies.length > 1) && (
        <form action={url('adminhtml/dashboard')} className="flex gap-2">
          <input type="hidden" name="period" value={range.id} />
          <ScopeChoices scope={scope} isLabelHidden />
          <button className="action-secondary">{__('Show')}</button>
        </form>
      )}
      <nav aria-label={__('Period')} className="flex rounded-control border bg-subtle p-0.5">
        {ranges.map(({ id, label }) => (
          <a
            key={id}
            href={url('adminhtml/dashboard', { _query: { period: id, ...kept } })}
            aria-current={id === range.id ? 'true' : undefined}
            className="rounded-md px-3 py-1.5 font-medium whitespace-nowrap text-muted hover:text-ink aria-[current]:bg-surface aria-[current]:text-ink aria-[current]:shadow-card"
          >
            {label}
          </a>
        ))}
      </nav>
    </div>
  );
}
