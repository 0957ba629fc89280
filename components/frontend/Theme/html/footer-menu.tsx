import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Topmenu from '#modules/Theme/Block/Html/Topmenu';

const MAX_COLUMNS = 4;
const MAX_LINKS = 6;

export default function FooterMenu({ items }: PropsOf<Topmenu>): ReactNode {
  if (items.length === 0) return null;
  return (
    <nav
      className="grid w-full grid-cols-2 gap-x-8 gap-y-10 sm:flex sm:w-auto sm:gap-x-20"
      aria-label={__('Footer menu')}
    >
      {items.slice(0, MAX_COLUMNS).map((item) => (
        <ul key={item.url} className="links">
          <li className="mb-1 font-medium">
            <a href={item.url}>{item.label}</a>
          </li>
          {item.children.slice(0, MAX_LINKS).map((child) => (
            <li key={child.url} className="text-muted">
              <a href={child.url}>{child.label}</a>
            </li>
          ))}
        </ul>
      ))}
    </nav>
  );
}
