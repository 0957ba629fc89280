import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Menu from '#modules/Backend/Block/Menu';
import type { MenuItem } from '#modules/Backend/Model/visibleMenu';

function firstPage(item: MenuItem): MenuItem {
  const [child] = item.children;
  return item.url || !child ? item : firstPage(child);
}

/** The first page of each part of the menu. */
export default function Shortcuts({ items, activeId }: PropsOf<Menu>): ReactNode {
  const others = items.filter((item) => item.id !== activeId);
  if (others.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Shortcuts')}</h2>
      <ul className="-mx-2.5">
        {others.map((item) => (
          <li key={item.id}>
            <a className="admin-popover-item" href={firstPage(item).url}>
              <Icon name={`icon-${item.icon ?? 'puzzle'}`} />
              {firstPage(item).title}
              <span className="ms-auto text-muted">{item.title}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
