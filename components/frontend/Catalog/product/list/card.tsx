import type { ReactNode } from 'react';
import { Picture } from '#components/ui/Picture';
import { Price } from '#components/ui/Price';
import { Stars } from '#components/ui/Stars';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed } from '#framework/layout';
import type { PricedCard } from '#modules/Catalog/Api/pricedCards';
import { pictureSource } from '#modules/Media/Api/pictureUrl';
import CardSwatches from './swatches';

const Swatches = themed(CardSwatches);
const PICTURE_WIDTH = 400;
const SIZES = '(min-width: 90rem) 320px, (min-width: 70rem) 23vw, (min-width: 48rem) 31vw, 44vw';

/** @api */
export interface CardProps {
  product: PricedCard;
  isEager: boolean;
  /** What other modules add to the card. */
  children?: ReactNode;
}

function Badges({ product }: { product: PricedCard }): ReactNode {
  if (!product.isSaleable) return <span className="badge">{__('Sold out')}</span>;
  return (
    <>
      {product.priceBox.regular && <span className="badge accent">{__('Sale')}</span>}
      {product.isNew && <span className="badge">{__('New')}</span>}
    </>
  );
}

export default function ProductCard({ product, isEager, children }: CardProps): ReactNode {
  const { picture, alternatePicture } = product;
  return (
    <div className="product-item-info">
      <div className="product-item-photo">
        <Picture
          source={picture && pictureSource(picture.file, PICTURE_WIDTH)}
          sizes={SIZES}
          alt=""
          isEager={isEager}
        />
        {alternatePicture && (
          <Picture
            className="alternate"
            source={pictureSource(alternatePicture.file, PICTURE_WIDTH)}
            sizes={SIZES}
            alt=""
          />
        )}
        <div className="product-item-badges">
          <Badges product={product} />
        </div>
      </div>
      <div className="product-item-details">
        <a className="product-item-link" href={url(product.urlPath, { _query: product.choice })}>
          {product.name}
        </a>
        <Price {...product.priceBox} />
        {product.rating && <Stars {...product.rating} />}
        <Swatches product={product} pictureWidth={PICTURE_WIDTH} />
        {children}
      </div>
    </div>
  );
}
