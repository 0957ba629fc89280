import type { ReactNode } from 'react';
import { Swatch } from '#components/ui/Swatch';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { ProductCard } from '#modules/Catalog/Api/ProductListing';
import { swatchLook } from '#modules/Catalog/Api/swatchLook';
import { pictureSrcset } from '#modules/Media/Api/pictureUrl';

const MAX_SHOWN = 5;

/** Each colour links to the product's page with that colour chosen. */
export default function CardSwatches({
  product,
  pictureWidth,
}: {
  product: ProductCard;
  pictureWidth: number;
}): ReactNode {
  const axis = product.axes.find(({ options }) => options.some((option) => swatchLook(option.swatch)));
  if (!axis) return null;
  const options = axis.options.filter((option) => swatchLook(option.swatch)).slice(0, MAX_SHOWN);
  const hiddenCount = axis.options.length - options.length;
  return (
    <div className="product-item-swatches">
      {options.map(({ id, label, swatch, picture }) => (
        <a
          key={id}
          href={url(product.urlPath, { _query: { [axis.code]: id } })}
          rel="nofollow"
          title={label}
          aria-label={__('%1 in %2', product.name, label)}
          data-srcset={picture ? pictureSrcset(picture.file, pictureWidth * 2) : undefined}
        >
          <Swatch {...swatchLook(swatch)} />
        </a>
      ))}
      {hiddenCount > 0 && <span className="ms-1 text-xs text-muted">+{hiddenCount}</span>}
    </div>
  );
}
