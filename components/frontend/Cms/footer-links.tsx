import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type FooterLinks from '#modules/Cms/Block/FooterLinks';

export default function CmsFooterLinks({ links }: PropsOf<FooterLinks>): ReactNode {
  return links.map(({ label, url }) => (
    <li key={url}>
      <a href={url}>{label}</a>
    </li>
  ));
}
