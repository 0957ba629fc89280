import type { Product } from '#modules/Catalog/Api/product';
import type { Titled } from '#modules/Catalog/Api/productChoices';

/** The product type's id, and its key in `extensionAttributes`. @api */
export const DOWNLOADABLE = 'downloadable';

/** As `DownloadFiles.store` gives it. @api */
export interface StoredFile {
  file: string;
  name: string;
}

/** One of the two is set. @api */
export interface DownloadSource {
  upload?: StoredFile;
  url?: string;
}

/** @api */
export type Sample = Titled & DownloadSource;

/** @api */
export interface DownloadLink extends Sample {
  /** Added to the product's price, if links are sold separately. */
  price: string;
  /** For each unit bought. 0 for no limit. */
  maxDownloads: number;
}

/** Saved in the same shape. A link or a sample needs only a title and a source. @api */
export interface Downloadable {
  isSoldSeparately: boolean;
  links: DownloadLink[];
  samples: Sample[];
}

/** Empty for a product of another type. @api */
export function downloadableOf(product: Product): Downloadable {
  const stored = product.extensionAttributes[DOWNLOADABLE] as Downloadable | undefined;
  return stored ?? { isSoldSeparately: false, links: [], samples: [] };
}
