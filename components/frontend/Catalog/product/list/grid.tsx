import type { ReactNode } from 'react';
import { mageInit, themed } from '#framework/layout';
import type { PricedCard } from '#modules/Catalog/Api/pricedCards';
import ProductCard from './card';

const Card = themed(ProductCard);

interface GridProps {
  products: readonly PricedCard[];
  /** How many of the first pictures are in view when the page opens. */
  eagerCount?: number;
  extrasOf?(product: PricedCard): ReactNode;
}

export default function ProductGrid({ products, eagerCount = 0, extrasOf }: GridProps): ReactNode {
  return (
    <div
      className="products wrapper products-grid"
      {...mageInit({ 'Cerise_Catalog/js/product/list/preview': {} })}
    >
      <ol className="product-items">
        {products.map((product, index) => (
          <li key={product.id} className="product-item">
            <Card product={product} isEager={index < eagerCount}>
              {extrasOf?.(product)}
            </Card>
          </li>
        ))}
      </ol>
    </div>
  );
}
