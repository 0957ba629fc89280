import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Children from '#modules/Catalog/Block/Category/Children';

export default function CategoryChildren({ categories, currentId }: PropsOf<Children>): ReactNode {
  if (categories.length === 0) return null;
  return (
    <nav className="category-children" aria-label={__('Categories')}>
      {categories.map(({ id, name, urlPath }) => (
        <a key={id} className="chip" href={url(urlPath)} aria-current={id === currentId ? 'page' : undefined}>
          {name}
        </a>
      ))}
    </nav>
  );
}
