import type { ReactNode } from 'react';
import { classes } from '#components/ui/classes';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type { MenuItem } from '#modules/Theme/Api/MenuSource';
import type Topmenu from '#modules/Theme/Block/Html/Topmenu';

function Branch({ items, level }: { items: readonly MenuItem[]; level: number }): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul>
      {items.map((item) => (
        <li key={item.url} className={`level${level}`}>
          <a href={item.url}>{item.label}</a>
          <Branch items={item.children} level={level + 1} />
        </li>
      ))}
    </ul>
  );
}

/** The sub-menu follows its `<details>` and is not inside it, so that hovering can show it too. */
function Submenu({ item, id }: { item: MenuItem; id: string }): ReactNode {
  return (
    <>
      <details name="submenu">
        <summary aria-label={__('More in %1', item.label)} aria-controls={id}>
          <Icon name="icon-chevron-down" />
        </summary>
      </details>
      <div id={id} className="submenu">
        <Branch items={item.children} level={1} />
      </div>
    </>
  );
}

export default function Menu({ items, block }: PropsOf<Topmenu>): ReactNode {
  const additions = block.children();
  if (items.length === 0 && !additions) return null;
  return (
    <nav className="navigation" aria-label={__('Main menu')}>
      <ul>
        {items.map((item, index) => (
          <li key={item.url} className={classes('level0', item.isActive && 'active')}>
            <a className="level-top" href={item.url}>
              {item.label}
            </a>
            {item.children.length > 0 && <Submenu item={item} id={`submenu-${index}`} />}
          </li>
        ))}
        {additions}
      </ul>
    </nav>
  );
}
