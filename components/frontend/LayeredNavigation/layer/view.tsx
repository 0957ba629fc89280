import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { Icon } from '#components/ui/Icon';
import { __, formatNumber } from '#framework/i18n';
import { mageInit, themed, type PropsOf } from '#framework/layout';
import type Navigation from '#modules/LayeredNavigation/Block/Navigation';
import type { Layer } from '#modules/LayeredNavigation/Model/layer';
import LayerFilter from './filter';

const Filter = themed(LayerFilter);
const ID = 'layered-filter-block';
const OPEN_FILTERS = 4;
const HIDE = { popoverTarget: ID, popoverTargetAction: 'hide' } as const;

function Filters({ facets }: Layer): ReactNode {
  const flags = facets.filter(({ look }) => look === 'flag');
  const groups = facets
    .filter(({ look }) => look !== 'flag')
    .map((facet) => ({ title: facet.label, facets: [facet] }));
  if (flags.length > 0) groups.push({ title: __('Features'), facets: flags });
  return groups.map((group, index) => <Filter key={index} {...group} isOpen={index < OPEN_FILTERS} />);
}

function Actions({ places, chips, clearUrl }: Layer): ReactNode {
  const count = places.count();
  return (
    <div className="drawer-footer">
      <Button className="needs-script" {...HIDE}>
        {count === 1 ? __('Show 1 product') : __('Show %1 products', formatNumber(count))}
      </Button>
      <Button type="submit" className="filter-apply">
        {__('Apply filters')}
      </Button>
      {chips.length > 0 && (
        <ButtonLink variant="secondary" className="filter-clear" href={clearUrl}>
          {__('Clear all')}
        </ButtonLink>
      )}
    </div>
  );
}

export default function LayerView({ layer }: PropsOf<Navigation>): ReactNode {
  if (!layer?.facets.length) return null;
  const keptParameters = [...new URLSearchParams(layer.clearUrl.split('?')[1])];
  return (
    <form
      id={ID}
      className="block-filter"
      popover="auto"
      autoComplete="off"
      aria-label={__('Filters')}
      {...mageInit({ 'Cerise_LayeredNavigation/js/filters': {} })}
    >
      <div className="drawer-header">
        <span className="drawer-title">{__('Filters')}</span>
        <Button variant="icon-only" {...HIDE} aria-label={__('Close filters')}>
          <Icon name="icon-close" />
        </Button>
      </div>
      <div className="filter-options">
        {keptParameters.map(([name, value], index) => (
          <input key={index} type="hidden" name={name} value={value} />
        ))}
        <Filters {...layer} />
      </div>
      <Actions {...layer} />
      <p className="sr-only" aria-live="polite" />
    </form>
  );
}
