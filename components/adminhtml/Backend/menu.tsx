import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Menu from '#modules/Backend/Block/Menu';
import type { MenuItem } from '#modules/Backend/Model/visibleMenu';

interface EntryProps {
  item: MenuItem;
  activeId: string | undefined;
}

function contains(item: MenuItem, id: string | undefined): boolean {
  return item.id === id || item.children.some((child) => contains(child, id));
}

function Link({ item, activeId, children }: EntryProps & { children?: ReactNode }): ReactNode {
  const current = item.id === activeId ? 'page' : undefined;
  return (
    <a className="menu-link" href={item.url} title={item.toolTip} target={item.target} aria-current={current}>
      {children}
      {item.title}
    </a>
  );
}

function Entry({ item, activeId }: EntryProps): ReactNode {
  return (
    <li>
      {item.url ? (
        <Link item={item} activeId={activeId} />
      ) : (
        <span className="menu-heading">{item.title}</span>
      )}
      {item.children.length > 0 && (
        <ul>
          {item.children.map((child) => (
            <Entry key={child.id} item={child} activeId={activeId} />
          ))}
        </ul>
      )}
    </li>
  );
}

function Root({ item, activeId }: EntryProps): ReactNode {
  const icon = <Icon name={`icon-${item.icon ?? 'puzzle'}`} />;
  if (item.children.length === 0) {
    return (
      <Link item={item} activeId={activeId}>
        {icon}
      </Link>
    );
  }
  const entries = item.url ? [{ ...item, children: [] }, ...item.children] : item.children;
  return (
    <details name="admin-menu" open={contains(item, activeId)}>
      <summary className="menu-link" title={item.toolTip}>
        {icon}
        {item.title}
        <Icon name="icon-chevron-down" className="menu-chevron" />
      </summary>
      <ul className="submenu">
        {entries.map((entry) => (
          <Entry key={entry.id} item={entry} activeId={activeId} />
        ))}
      </ul>
    </details>
  );
}

export default function Sidebar({ items, activeId }: PropsOf<Menu>): ReactNode {
  return (
    <nav id="admin-menu" className="admin__menu" popover="auto" aria-label={__('Main menu')}>
      <ul className="grid gap-0.5">
        {items.map((item) => (
          <li key={item.id}>
            <Root item={item} activeId={activeId} />
          </li>
        ))}
      </ul>
    </nav>
  );
}
