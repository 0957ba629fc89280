import type { ReactNode } from 'react';
import { Price } from '#components/ui/Price';
import type { PropsOf } from '#framework/layout';
import type PriceBlock from '#modules/Catalog/Block/Product/View/Price';

export default function FinalPrice({ priceBox }: PropsOf<PriceBlock>): ReactNode {
  return (
    <div className="price-final_price" data-offer="price" aria-live="polite">
      <Price {...priceBox} />
    </div>
  );
}
