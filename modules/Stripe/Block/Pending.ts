import { db } from '#framework/db';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { currentOrder, type Order } from '#modules/Sales/Api/Order';

export default class Pending extends Block {
  static template = 'Cerise_Stripe::pending';
  static cacheable = false;

  async load(): Promise<{ order: Order; cancelUrl: string }> {
    const order = currentOrder.get();
    const { token } = await db().stripeCheckout.findUniqueOrThrow({ where: { orderId: order.id } });
    return { order, cancelUrl: url('stripe/checkout/cancel', { token }) };
  }
}
