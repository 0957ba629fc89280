import customerData from 'Cerise_Customer/js/customer-data';
import checkoutData from './checkout-data';

/** Forgets the cart and what was typed for it. */
export default function orderPlaced(): void {
  checkoutData.clear();
  void customerData.reload(['cart']);
}
