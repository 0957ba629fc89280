import type { ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Totals from '#modules/Reports/Block/Dashboard/Totals';
import type { KeyFigure } from '#modules/Reports/Block/Dashboard/Totals';

function Change({ change, isRiseBad }: KeyFigure): ReactNode {
  if (change === undefined) return __('Nothing earlier to compare');
  const isGood = change > 0 ? !isRiseBad : isRiseBad;
  const tone = isGood ? 'badge badge-success' : 'badge badge-danger';
  return (
    <>
      <span className={Math.abs(change) < 0.005 ? 'badge' : tone}>
        {formatNumber(change, { style: 'percent', signDisplay: 'exceptZero' })}
      </span>
      {__('on the period before')}
    </>
  );
}

export default function KeyFigures({ figures }: PropsOf<Totals>): ReactNode {
  return figures.map((figure) => (
    <section key={figure.label} className="admin-card">
      <h2 className="font-medium text-muted">{figure.label}</h2>
      <p className="mt-1 text-xl font-semibold tracking-tight wrap-anywhere tabular-nums lg:text-2xl">
        {figure.value}
      </p>
      <p className="mt-2 flex flex-wrap items-center gap-1.5 text-xs text-muted">
        <Change {...figure} />
      </p>
    </section>
  ));
}
