import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import { mageInit, type TemplateProps } from '#framework/layout';

export default function Sections({ block }: TemplateProps): ReactNode {
  const sections = block.list().filter((section) => section.content);
  return (
    <div
      id="nav-sections"
      className="nav-sections"
      popover="auto"
      {...mageInit({ 'Cerise_Theme/js/menu': {} })}
    >
      <div className="drawer-header">
        <span className="drawer-title">{__('Menu')}</span>
        <Button
          variant="icon-only"
          popoverTarget="nav-sections"
          popoverTargetAction="hide"
          aria-label={__('Close menu')}
        >
          <Icon name="icon-close" />
        </Button>
      </div>
      {sections.map((section) => (
        <div key={section.name} className="nav-sections-item">
          {section.content}
        </div>
      ))}
    </div>
  );
}
