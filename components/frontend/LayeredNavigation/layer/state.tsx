import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type State from '#modules/LayeredNavigation/Block/Navigation/State';

export default function LayerState({ layer }: PropsOf<State>): ReactNode {
  if (!layer?.chips.length) return null;
  return (
    <ul className="filter-current" aria-label={__('Your filters')}>
      {layer.chips.map(({ facet, label, removeUrl }) => (
        <li key={removeUrl}>
          <a className="chip" href={removeUrl} rel="nofollow">
            <span className="sr-only">{__('Remove filter')} </span>
            {facet.look !== 'flag' && <span className="text-muted">{facet.label}: </span>}
            {label}
            <Icon name="icon-close" />
          </a>
        </li>
      ))}
      <li className="ms-2">
        <a className="action link" href={layer.clearUrl}>
          {__('Clear all')}
        </a>
      </li>
    </ul>
  );
}
