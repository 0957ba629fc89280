import type { ReactNode } from 'react';
import { __, formatNumber } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Price from '#modules/Catalog/Block/Product/View/Price';

export default function TierPrices({ tiers }: PropsOf<Price>): ReactNode {
  return (
    <ul className="prices-tier" data-offer="tiers">
      {tiers.map(({ qty, price, saving }) => (
        <li key={qty} className="flex justify-between gap-4">
          {__('Buy %1 or more for %2 each', formatNumber(qty), price)}
          {saving > 0 && (
            <span className="font-medium text-accent">
              {__('Save %1', formatNumber(saving, { style: 'percent' }))}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
