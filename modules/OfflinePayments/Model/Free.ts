import { Decimal } from '#modules/Directory/Api/money';
import type { PaymentMethod } from '#modules/Payment/Api/PaymentMethod';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';

export default class Free implements PaymentMethod {
  readonly isExclusive = true;

  isAvailable(_cart: Cart, totals: Totals): boolean {
    return totals.items.length > 0 && new Decimal(totals.baseGrandTotal).isZero();
  }
}
