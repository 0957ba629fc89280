import type { CartLine as ProductLine } from '#modules/Catalog/Api/CartLines';
import type { CartItem } from './Cart';

/** A cart item as the catalog sees it now. @api */
export interface CartLine extends Omit<ProductLine, 'price' | 'qty' | 'options'> {
  item: CartItem;
  /** What the catalog charges this customer group for one unit at this quantity, in the base currency. */
  catalogPrice: string;
  /** False when the product, or the chosen variant, is not on sale. The line then costs nothing. */
  isPriced: boolean;
  /** Why the line cannot be ordered as it is. */
  problem?: string;
}
