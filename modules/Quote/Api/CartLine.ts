import type { CartItem } from './Cart';

/** A product that a line is made of, such as the chosen variant. @api */
export interface LinePart {
  productId: number;
  productType: string;
  sku: string;
  name: string;
  /** For the whole line. */
  qty: string;
}

/** A cart item as the catalog sees it now. @api */
export interface CartLine {
  item: CartItem;
  productType: string;
  /** Of the chosen variant, if there is one. */
  sku: string;
  name: string;
  /** The page's path below the store's address. */
  urlPath?: string;
  /** The picture's file, for `Media/Api`. */
  image?: string;
  options: { label: string; value: string }[];
  /** What the catalog charges this customer group for one unit at this quantity, in the base currency. */
  catalogPrice: string;
  taxClassId: number | null;
  /** Of one unit. */
  weight: string;
  isVirtual: boolean;
  /** Stock is taken from these, or from the line's own product if there are none. */
  parts: LinePart[];
  /** False when the product, or the chosen variant, is not on sale. The line then costs nothing. */
  isPriced: boolean;
  /** Why the line cannot be ordered as it is. */
  problem?: string;
}

/** The products whose stock a line uses. @api */
export function stockLinesOf({ item, parts }: CartLine): { productId: number; qty: string }[] {
  return (parts.length > 0 ? parts : [item]).map(({ productId, qty }) => ({ productId, qty }));
}
