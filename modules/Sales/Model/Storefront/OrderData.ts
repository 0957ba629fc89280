import { db, sql } from '#framework/db';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { PersonalData } from '#modules/Customer/Api/PersonalData';
import { visibleItems } from '../../Api/Order';
import { readOrders } from '../readOrders';

export default class OrderData implements PersonalData {
  async export({ id }: Customer): Promise<object[]> {
    return (await readOrders(sql`customer_id = ${id}`)).map((order) => ({
      number: order.incrementId,
      createdAt: order.createdAt,
      status: order.status,
      email: order.customerEmail,
      billingAddress: order.billingAddress,
      shippingAddress: order.shippingAddress,
      payment: order.paymentTitle,
      currency: order.orderCurrencyCode,
      grandTotal: order.grandTotal,
      items: visibleItems(order).map(({ sku, name, qtyOrdered, options }) => ({
        sku,
        name,
        qtyOrdered,
        options,
      })),
    }));
  }

  /** Orders are the merchant's books, so they stay, as a guest's. */
  async erase({ id }: Customer): Promise<void> {
    await db().salesOrder.updateMany({ where: { customerId: id }, data: { customerId: null } });
  }
}
