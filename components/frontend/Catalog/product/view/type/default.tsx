import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type View from '#modules/Catalog/Block/Product/View';

export default function Availability({ offer }: PropsOf<View>): ReactNode {
  return (
    <p data-offer="stock">
      {offer.isSaleable ? (
        <span className="stock available">{__('In stock')}</span>
      ) : (
        <span className="stock unavailable">{__('Out of stock')}</span>
      )}
    </p>
  );
}
