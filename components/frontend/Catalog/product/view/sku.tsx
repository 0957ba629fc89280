import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type View from '#modules/Catalog/Block/Product/View';

export default function Sku({ offer }: PropsOf<View>): ReactNode {
  return (
    <p className="product attribute sku min-w-0 truncate" data-offer="sku">
      {__('SKU')} <span className="value">{offer.product.sku}</span>
    </p>
  );
}
