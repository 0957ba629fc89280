import { FieldError } from '#framework/error';
import { Decimal } from '#modules/Directory/Api/money';

/** What the quantity column holds. */
const QUANTITY = /^\d{1,8}(\.\d{1,4})?$/;
const PRICE = /^\d{1,12}(\.\d{1,4})?$/;

/** Zero is allowed. @throws FieldError */
export function checkedQty(given: string): string {
  if (!QUANTITY.test(given.trim())) throw new FieldError('qty', '"%1" is not a valid quantity.', given);
  return new Decimal(given.trim()).toString();
}

/** @throws FieldError */
export function checkedPrice(given: string | null): string | null {
  if (given === null) return null;
  if (!PRICE.test(given.trim())) throw new FieldError('customPrice', '"%1" is not a valid price.', given);
  return new Decimal(given.trim()).toString();
}
