import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type HeaderLink from '#modules/Customer/Block/Account/HeaderLink';

export default function AccountLink({ label, href, isShown }: PropsOf<HeaderLink>): ReactNode {
  if (!isShown) return null;
  return (
    <li className="max-lg:hidden">
      <a href={href}>{label}</a>
    </li>
  );
}
