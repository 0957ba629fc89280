import type { ReactNode } from 'react';
import { absoluteUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Overview from '#modules/Reports/Block/Dashboard/Overview';

const SKETCH = [18, 30, 24, 42, 36, 56, 72];

export default function Empty({ hasOrders }: PropsOf<Overview>): ReactNode {
  if (hasOrders) return null;
  return (
    <section className="admin-card admin-empty py-20">
      <svg viewBox="0 0 160 72" className="mb-5 w-40" aria-hidden="true">
        {SKETCH.map((height, index) => (
          <rect
            key={index}
            x={index * 24}
            y={72 - height}
            width={16}
            height={height}
            rx={4}
            className={index === SKETCH.length - 1 ? 'fill-accent' : 'fill-line'}
          />
        ))}
      </svg>
      <h2>{__('No orders yet')}</h2>
      <p>
        {__('Revenue, orders and bestsellers appear here with your first order. Try placing one yourself.')}
      </p>
      <a className="action-primary mt-4" href={absoluteUrl('')}>
        {__('Visit your shop')}
      </a>
    </section>
  );
}
