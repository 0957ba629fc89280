import type { ReactNode } from 'react';
import { Swatch } from '#components/ui/Swatch';
import { swatchLook } from '#modules/Catalog/Api/swatchLook';
import type { CountedFacet, CountedItem } from '#modules/LayeredNavigation/Model/layer';

function Item({ facet, item }: { facet: CountedFacet; item: CountedItem }): ReactNode {
  const { value, label, swatch, isChosen, count } = item;
  return (
    <label className="filter-item">
      <input
        type="checkbox"
        name={facet.code}
        value={value}
        defaultChecked={isChosen}
        disabled={count === 0 && !isChosen}
      />
      {facet.look === 'colors' && (
        <span className="filter-swatch">
          <Swatch {...swatchLook(swatch ?? null)} />
        </span>
      )}
      <span>{facet.look === 'boxes' && swatch?.type === 'text' ? swatch.value : label}</span>{' '}
      <span className="count">{count}</span>
    </label>
  );
}

interface FilterProps {
  title: string;
  /** One facet, or all the flags. */
  facets: readonly CountedFacet[];
  isOpen: boolean;
}

export default function Filter({ title, facets, isOpen }: FilterProps): ReactNode {
  const [first] = facets;
  const hasChoice = facets.some(({ items }) => items.some(({ isChosen }) => isChosen));
  return (
    <details
      id={`filter-${first?.code}`}
      className="disclosure filter-options-item"
      open={isOpen || hasChoice}
    >
      <summary>{title}</summary>
      <div className={`filter-items ${first?.look}`} role="group" aria-label={title}>
        {facets.map((facet) =>
          facet.items.map((item) => <Item key={item.value} facet={facet} item={item} />),
        )}
      </div>
    </details>
  );
}
