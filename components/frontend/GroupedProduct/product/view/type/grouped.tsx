import type { ReactNode } from 'react';
import { Price } from '#components/ui/Price';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Grouped from '#modules/GroupedProduct/Block/Product/View/Type/Grouped';

export default function GroupedItems({ items }: PropsOf<Grouped>): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul id="super-product-table" className="-mt-4 divide-y divide-line border-b border-line">
      {items.map((item) => (
        <li key={item.id} className="flex items-center justify-between gap-4 py-4">
          <div className="min-w-0">
            <a href={item.url} className="font-medium [&[href]]:hover:underline">
              {item.name}
            </a>
            <Price {...item.price} className="text-sm" />
            {item.tiers.map(({ qty, price }) => (
              <p key={qty} className="text-sm text-muted">
                {__('%1 each for %2 or more', price, formatNumber(qty))}
              </p>
            ))}
          </div>
          {item.isSaleable ? (
            <input
              type="number"
              className="input-text w-20 shrink-0 text-center"
              name={`super_group[${item.id}]`}
              defaultValue={item.qty}
              min={0}
              step={item.step}
              aria-label={__('Quantity of %1', item.name)}
            />
          ) : (
            <span className="stock unavailable shrink-0">{__('Out of stock')}</span>
          )}
        </li>
      ))}
    </ul>
  );
}
