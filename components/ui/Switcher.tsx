import type { ReactNode } from 'react';
import { Icon } from './Icon';

/** @api */
export interface SwitcherOptions {
  current: string;
  others: { label: string; url: string }[];
}

/** A dropdown of links that needs no script. It prints nothing when there is no choice. @api */
export function Switcher({ label, current, others }: SwitcherOptions & { label: string }): ReactNode {
  if (others.length === 0) return null;
  return (
    <details className="switcher" name="switcher">
      <summary>
        <span className="sr-only">{label}: </span>
        {current}
        <Icon name="icon-chevron-down" />
      </summary>
      <ul className="switcher-dropdown">
        {others.map((option) => (
          <li key={option.url}>
            <a href={option.url} rel="nofollow">
              {option.label}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}
