import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Tabs from '#modules/Config/Block/Tabs';

export default function SectionTabs({ tabs }: PropsOf<Tabs>): ReactNode {
  return (
    <nav className="admin-card flex overflow-x-auto p-2 lg:block" aria-label={__('Configuration sections')}>
      {tabs.map((tab) => (
        <div key={tab.label}>
          <span className="menu-heading max-lg:hidden">{tab.label}</span>
          <ul className="flex lg:block" aria-label={tab.label}>
            {tab.sections.map(({ label, url, isCurrent }) => (
              <li key={url}>
                <a
                  className="menu-link max-lg:whitespace-nowrap aria-[current=page]:[scroll-initial-target:nearest]"
                  href={url}
                  aria-current={isCurrent ? 'page' : undefined}
                >
                  {label}
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
