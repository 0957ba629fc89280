import type { ReactNode } from 'react';
import type { CardProps } from 'cerise-commerce/components/frontend/Catalog/product/list/card';
import { Picture } from 'cerise-commerce/components/ui/Picture';
import { Price } from 'cerise-commerce/components/ui/Price';
import { url } from 'cerise-commerce/framework/http';
import { __ } from 'cerise-commerce/framework/i18n';
import { pictureSource } from 'cerise-commerce/modules/Media/Api/pictureUrl';

/** A framed tile with a square picture. `children` are what other modules add to a card. */
export default function ProductCard({ product, isEager, children }: CardProps): ReactNode {
  const { picture } = product;
  return (
    <div className="product-item-info h-full border bg-surface transition-colors hover:border-accent">
      <Picture
        className="aspect-square"
        source={picture && pictureSource(picture.file, 400)}
        sizes="(min-width: 48rem) 25vw, 45vw"
        alt=""
        isEager={isEager}
      />
      <div className="product-item-details m-0 gap-1 p-3 lg:p-4">
        <a
          className="product-item-link text-xs font-bold tracking-wider uppercase"
          href={url(product.urlPath, { _query: product.choice })}
        >
          {product.name}
        </a>
        {product.isSaleable ? (
          <Price {...product.priceBox} />
        ) : (
          <p className="text-muted">{__('Sold out')}</p>
        )}
        {children}
      </div>
    </div>
  );
}
