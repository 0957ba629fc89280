import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Link from '#modules/Theme/Block/Element/Link';

export default function LinkElement({ label, href, isCurrent, attributes }: PropsOf<Link>): ReactNode {
  return (
    <li className={isCurrent ? 'nav item current' : 'nav item'}>
      <a {...attributes} href={href} aria-current={isCurrent ? 'page' : undefined}>
        {label}
      </a>
    </li>
  );
}
