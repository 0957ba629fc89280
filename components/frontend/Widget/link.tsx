import type { ReactNode } from 'react';
import type { TemplateProps } from '#framework/layout';
import type { LinkData } from '#modules/Widget/Api/LinkWidget';

export default function WidgetLink({ link, title, isButton }: TemplateProps<LinkData>): ReactNode {
  if (!link) return null;
  return (
    <a className={isButton ? 'action primary' : 'widget-link'} href={link.url} title={title}>
      {link.label}
    </a>
  );
}
