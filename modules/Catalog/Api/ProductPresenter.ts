import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import type { Product } from './product';

/** @api */
export interface PayloadAdditions {
  /** In wire form. Each is shown once `extension_attributes.xml` declares it. */
  extensionAttributes?: ExtensionValues;
  customAttributes?: Record<string, string>;
  /** In wire form. */
  options?: object[];
  productLinks?: {
    sku: string;
    linkType: string;
    linkedProductSku: string;
    linkedProductType: string;
    position: number;
    extensionAttributes?: { qty: number };
  }[];
}

/** Adds to a product's REST payload. List it in the `presenters` of `Cerise\Catalog\Model\Rest\ProductService`. @api */
export interface ProductPresenter {
  present(product: Product): PayloadAdditions;
}
