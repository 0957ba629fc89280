import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';

export default function NavigationToggle(): ReactNode {
  return (
    <Button variant="icon-only" className="nav-toggle" popoverTarget="nav-sections" aria-label={__('Menu')}>
      <Icon name="icon-menu" className="[--icon-size:1.5rem]" />
    </Button>
  );
}
