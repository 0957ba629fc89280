import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type State from '#modules/LayeredNavigation/Block/Navigation/State';

export default function LayerToggle({ layer }: PropsOf<State>): ReactNode {
  if (!layer?.facets.length) return null;
  return (
    <Button variant="secondary" className="small filter-toggle" popoverTarget="layered-filter-block">
      <Icon name="icon-filter" />
      {__('Filter')}
      {layer.chips.length > 0 && <span className="counter">{layer.chips.length}</span>}
    </Button>
  );
}
