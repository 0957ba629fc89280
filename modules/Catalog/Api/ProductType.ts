import type { ExtensionValues } from '#modules/Eav/Api/EntityHandlers';
import { backorderedQty } from '#modules/Inventory/Api/stockRules';
import type { BuyRequest, CartLine } from './CartLines';
import type { PriceOf, PriceRange } from './price';
import { pictureOf, type Picture, type Product } from './product';

/** A product with those of its children that are enabled in the current website. @api */
export interface Offer {
  product: Product;
  children: readonly Product[];
}

/** The options of one attribute that a product card offers. @api */
export interface OfferedAxis {
  attributeId: number;
  label: string | null;
  options: { id: number; picture: Picture | null }[];
}

/**
 * How one kind of product is priced and sold. The defaults suit a product that stands alone.
 * A type keeps its own data through read and save handlers, so these methods only calculate.
 * Add one to the `types` of `ProductTypes`.
 * @api
 */
export abstract class ProductType {
  abstract readonly label: string;
  /** Whether its quantity is its children's, not its own. */
  readonly isComposite: boolean = false;
  readonly isVirtual: boolean = false;
  /** Attribute values that a new product starts with. */
  readonly defaultValues: Readonly<Record<string, unknown>> = {};

  /** They are loaded with it, and a change to one of them refreshes it. */
  childIds(_product: Product): number[] {
    return [];
  }

  isSaleable({ product }: Offer): boolean {
    return product.stock.isAvailable;
  }

  requiresChoice(_offer: Offer): boolean {
    return this.isComposite;
  }

  priceRange({ product }: Offer, priceOf: PriceOf): PriceRange {
    const price = priceOf(product);
    return { min: price, max: price };
  }

  /** The products whose options and yes/no values it is found by in filters. */
  filterSources({ product }: Offer): readonly Product[] {
    return [product];
  }

  axes(_offer: Offer): OfferedAxis[] {
    return [];
  }

  /** Quantities and stock are checked afterwards. @throws UserError for a choice that is missing or invalid. */
  prepare({ product }: Offer, { qty }: BuyRequest, priceOf: PriceOf): CartLine[] {
    const price = priceOf(product, qty);
    const { weight, tax_class_id: taxClassId } = product.attributes;
    return [
      {
        productId: product.id,
        typeId: product.typeId,
        sku: product.sku,
        name: product.name,
        urlPath: product.urlPath,
        picture: pictureOf(product, 'thumbnail'),
        qty,
        options: {},
        displayOptions: [],
        price: price.final,
        regularPrice: price.regular,
        weight: this.isVirtual ? '0' : String(weight ?? 0),
        isVirtual: this.isVirtual,
        taxClassId: Number(taxClassId ?? 0),
        stockLines: [{ productId: product.id, qty, name: product.name }],
        backorderedQty: backorderedQty(product.stock, qty),
      },
    ];
  }

  /** The `extensionAttributes` that a duplicate is saved with. */
  duplicate(product: Product): ExtensionValues {
    return product.extensionAttributes;
  }
}
