import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { Icon } from './Icon';

interface PagerProps {
  current: number;
  last: number;
  urlOf(page: number): string;
}

/** The first page, the last, and those beside the current one. */
function pagesToShow(current: number, last: number): number[] {
  const wanted = new Set([1, current - 1, current, current + 1, last]);
  return [...wanted].filter((page) => page >= 1 && page <= last);
}

/** @api */
export function Pager({ current, last, urlOf }: PagerProps): ReactNode {
  if (last <= 1) return null;
  const pages = pagesToShow(current, last);
  return (
    <nav className="pages" aria-label={__('Pages')}>
      <ul className="pages-items">
        {current > 1 && (
          <li className="item">
            <a href={urlOf(current - 1)} rel="prev" aria-label={__('Previous page')}>
              <Icon name="icon-chevron-left" />
            </a>
          </li>
        )}
        {pages.map((page, index) => (
          <li key={page} className="item flex">
            {page - (pages[index - 1] ?? 0) > 1 && <span className="w-6 text-muted">…</span>}
            <a
              href={urlOf(page)}
              aria-label={__('Page %1', page)}
              aria-current={page === current ? 'page' : undefined}
            >
              {page}
            </a>
          </li>
        ))}
        {current < last && (
          <li className="item">
            <a href={urlOf(current + 1)} rel="next" aria-label={__('Next page')}>
              <Icon name="icon-chevron-right" />
            </a>
          </li>
        )}
      </ul>
    </nav>
  );
}
