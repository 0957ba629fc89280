import type { ReactNode } from 'react';
import { classes } from '#components/ui/classes';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import { mageInit, type PropsOf } from '#framework/layout';
import type Switcher from '#modules/Backend/Block/Store/Switcher';

export default function StoreSwitcher({ choices }: PropsOf<Switcher>): ReactNode {
  return (
    <details className="store-switcher" {...mageInit({ 'Cerise_Backend/js/dismissible': {} })}>
      <summary className="action-secondary">
        <Icon name="icon-globe" />
        <span className="sr-only">{__('Scope:')} </span>
        <span className="max-w-44 truncate">{choices.find((choice) => choice.isCurrent)?.label}</span>
        <Icon name="icon-chevron-down" />
      </summary>
      <ul className="admin-popover">
        {choices.map(({ label, url, isStoreView, isCurrent }, index) => (
          <li key={index}>
            {url ? (
              <a
                className={classes('admin-popover-item', isStoreView ? 'ps-6' : 'font-medium')}
                href={url}
                aria-current={isCurrent}
              >
                {label}
                {isCurrent && <Icon name="icon-check" className="ms-auto" />}
              </a>
            ) : (
              <span className="menu-heading">{label}</span>
            )}
          </li>
        ))}
      </ul>
    </details>
  );
}
