import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import type { Product } from './product';
import type { Titled, TitledInput } from './productChoices';

/** @api */
export interface LinkPayload {
  sku: string;
  linkType: string;
  linkedProductSku: string;
  linkedProductType: string;
  position: number;
  extensionAttributes?: { qty: number };
}

/** @api */
export interface PayloadAdditions {
  /** In wire form. Each is shown once `extension_attributes.xml` declares it. */
  extensionAttributes?: ExtensionValues;
  customAttributes?: Record<string, string>;
  /** In wire form. */
  options?: object[];
  productLinks?: LinkPayload[];
}

/** A product that a REST client is saving. @api */
export interface RestEdit {
  /** Unset for a new product. */
  stored: Product | undefined;
  /** A title that the client sent, for the item with this id among the stored ones, in the scope of the call. */
  titled(title: string, id: number | undefined, among: readonly Titled[] | undefined): TitledInput;
}

/** What the client sent, unchecked. Read the parts that are in wire form with `parseWire`. @api */
export interface SentProduct {
  typeId: string;
  extensionAttributes: ExtensionValues;
  customAttributes: Readonly<Record<string, unknown>>;
  options?: unknown[];
  /** In order. */
  productLinks?: Pick<LinkPayload, 'linkType' | 'linkedProductSku' | 'extensionAttributes'>[];
}

/** Adds to a product's REST payload. List it in the `presenters` of `Cerise\Catalog\Model\Rest\ProductService`. @api */
export interface ProductPresenter {
  present?(product: Product): PayloadAdditions;
  /** The way back: gives the `extensionAttributes` to save. */
  accept?(sent: SentProduct, edit: RestEdit): ExtensionValues | Promise<ExtensionValues>;
}
