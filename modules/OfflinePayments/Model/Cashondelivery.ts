import type { PaymentMethod } from '#modules/Payment/Api/PaymentMethod';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';

export default class Cashondelivery implements PaymentMethod {
  isAvailable(_cart: Cart, totals: Totals): boolean {
    return !totals.isVirtual;
  }
}
