import { requestSlot } from '#framework/context';
import type { Category } from './Categories';
import type { PriceRange } from './price';
import { pictureOf, type Picture, type Product } from './product';
import type { ProductView, TierOffer } from './ProductViews';

/** Set on a category's page. @api */
export const currentCategory = requestSlot<Category>('current category');

/** Set on a product's page. @api */
export const currentProduct = requestSlot<ProductView>('current product');

/** What a product page offers, given the choices in its URL. @api */
export interface Offer {
  /** Whose SKU and quantity rules apply: the variant once one is chosen. */
  product: Product;
  price: PriceRange;
  tierPrices: TierOffer[];
  isSaleable: boolean;
  pictures: Picture[];
}

/** Starts as the whole product. A product type narrows it in a block's `prepare`. @api */
export const currentOffer = requestSlot<Offer>('current offer');

/** The pictures that a product's page shows, the main one first. @api */
export function shownPictures(product: Product): Picture[] {
  const mainFile = pictureOf(product, 'image')?.file;
  return product.gallery
    .filter((entry) => !entry.isDisabled)
    .map(({ file, label }) => ({ file, label: label || product.name }))
    .sort((first, second) => Number(second.file === mainFile) - Number(first.file === mainFile));
}
