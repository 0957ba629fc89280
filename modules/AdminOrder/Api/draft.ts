import { requestSlot } from '#framework/context';
import type { HttpRequest } from '#framework/http';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';

/** What was refused, by the name of the input at fault. @api */
export type FormErrors = Map<string, string>;

/** The order that a merchant is putting together. @api */
export interface Draft {
  cart: Cart;
  totals: Totals;
  errors: FormErrors;
}

/** @api */
export const currentDraft = requestSlot<Draft>('order draft');

/**
 * The data of `adminhtml_sales_order_create_process_data` and its siblings. Changes to `cart` are saved.
 * To refuse, throw a `FieldError` whose field is the input's name.
 * @api
 */
export interface ProcessData {
  cart: Cart;
  request: HttpRequest;
  /** The form's `order[…]` fields, unchecked. */
  order: Record<string, unknown>;
  /** Whether the merchant is placing the order, as against editing it. */
  isSubmit: boolean;
}
