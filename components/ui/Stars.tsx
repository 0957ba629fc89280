import type { CSSProperties, ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';

/** A rating from 0 to 5, as one element. `count` is the number of reviews behind it. @api */
export function Stars({ average, count }: { average: number; count?: number }): ReactNode {
  const rated = __('Rated %1 out of 5', formatNumber(average));
  const label = count === undefined ? rated : __('%1. Reviews: %2', rated, formatNumber(count));
  return (
    <span className="stars" role="img" aria-label={label} style={{ '--stars': average } as CSSProperties}>
      {count !== undefined && formatNumber(count)}
    </span>
  );
}
