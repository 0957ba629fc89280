import { resolve } from '#framework/context';
import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { session } from '#framework/http';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { Order } from './Order';
import { Orders } from './Orders';

const SESSION_KEY = 'looked_up_orders';
const MAX_REMEMBERED = 10;

async function lookedUpIds(): Promise<number[]> {
  return (await session()).get<number[]>(SESSION_KEY) ?? [];
}

/** Lets this visitor see a guest's order for as long as their session lasts. */
export async function admitToOrder({ id }: Order): Promise<void> {
  (await session()).set(SESSION_KEY, [...(await lookedUpIds()), id].slice(-MAX_REMEMBERED));
}

/** An order of the signed-in customer, or a guest's that this visitor has looked up. @throws NotFoundError @api */
export async function visitorsOrder(id: number | undefined): Promise<Order> {
  const customer = await findCustomer();
  const order = await resolve(Orders).get(id ?? 0);
  const isTheirs =
    order.customerId === null ? (await lookedUpIds()).includes(order.id) : order.customerId === customer?.id;
  if (!isTheirs) throw new NotFoundError('This order does not exist.');
  return order;
}

/** Gives a guest's order to the account with its email address, and says whether it did. The caller proves the claim. */
export async function claimGuestOrder(
  { id, quoteId, customerEmail }: Order,
  customer: Customer,
): Promise<boolean> {
  if (customerEmail.toLowerCase() !== customer.email) return false;
  const data = { customerId: customer.id };
  if (quoteId) await db().quote.updateMany({ where: { id: quoteId, customerId: null }, data });
  return (await db().salesOrder.updateMany({ where: { id, customerId: null }, data })).count > 0;
}
