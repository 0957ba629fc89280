import type { ReactNode } from 'react';
import { JsonLd } from '#components/ui/JsonLd';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { withOrigin } from '#modules/Theme/Api/head';
import type Breadcrumbs from '#modules/Theme/Block/Html/Breadcrumbs';

export default function Trail({ crumbs }: PropsOf<Breadcrumbs>): ReactNode {
  if (crumbs.length === 0) return null;
  const itemListElement = crumbs.map(({ label, link }, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name: label,
    item: link && withOrigin(link),
  }));
  return (
    <nav className="breadcrumbs" aria-label={__('Breadcrumbs')}>
      <ol className="items">
        {crumbs.map(({ label, link }, index) => (
          <li key={index} className="item" aria-current={index === crumbs.length - 1 ? 'page' : undefined}>
            {link && index < crumbs.length - 1 ? <a href={link}>{label}</a> : label}
          </li>
        ))}
      </ol>
      <JsonLd data={{ '@type': 'BreadcrumbList', itemListElement }} />
    </nav>
  );
}
