import { db, execute, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { Customer } from '#modules/Customer/Api/Customers';
import type { Cart } from '../Api/Cart';
import { Carts } from '../Api/Carts';
import { CustomerCarts } from '../Api/CustomerCarts';
import { readCart } from './cartRows';
import { MAX_ITEMS, putInCart } from './CheckedCartItems';

function ownerOf({
  id,
  groupId,
  email,
}: Customer): Pick<Cart, 'customerId' | 'customerGroupId' | 'customerEmail'> {
  return { customerId: id, customerGroupId: groupId, customerEmail: email };
}

/** Newest first. */
async function openCartIds({ id: customerId }: Customer): Promise<number[]> {
  const where = { customerId, origin: 'storefront', isActive: true };
  const rows = await db().quote.findMany({ where, select: { id: true }, orderBy: { id: 'desc' } });
  return rows.map(({ id }) => id);
}

/** Keeps two devices from giving one customer a cart each. */
function inTurn<T>({ id }: Customer, work: () => Promise<T>): Promise<T> {
  return transaction(async () => {
    await execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`customer_cart:${id}`}, 0))`);
    return work();
  });
}

/** Stock is not checked: an item that cannot be bought stays, and says why. A cart that does not fit waits its turn. */
async function absorb(cart: Cart, sourceId: number): Promise<void> {
  const source = await readCart(sourceId, true);
  if (!source?.isActive || cart.items.length + source.items.length > MAX_ITEMS) return;
  for (const item of source.items) await putInCart(cart, item);
  cart.couponCode ??= source.couponCode;
  await dispatch('sales_quote_merge_after', { cart, source });
  await db().quote.delete({ where: { id: sourceId } });
}

export default class OwnedCarts extends CustomerCarts {
  static inject = { carts: Carts };

  constructor(private readonly deps: Deps<typeof OwnedCarts>) {
    super();
  }

  async find(customer: Customer): Promise<Cart | undefined> {
    const [id] = await openCartIds(customer);
    const cart = id ? await this.deps.carts.find(id) : undefined;
    if (!cart?.isActive) return undefined;
    if (cart.customerGroupId === customer.groupId && cart.customerEmail === customer.email) return cart;
    return this.deps.carts.change(cart.id, (locked) => Object.assign(locked, ownerOf(customer)));
  }

  findOrCreate(customer: Customer, values: Partial<Cart> = {}): Promise<Cart> {
    return inTurn(customer, async () => {
      return (await this.find(customer)) ?? this.deps.carts.create({ ...values, ...ownerOf(customer) });
    });
  }

  adopt(cartId: number, customer: Customer): Promise<Cart> {
    const take = async (cart: Cart): Promise<Cart> => {
      if ((cart.customerId ?? customer.id) !== customer.id) {
        throw new NotFoundError('This cart does not exist.');
      }
      for (const id of await openCartIds(customer)) if (id !== cartId) await absorb(cart, id);
      return Object.assign(cart, ownerOf(customer));
    };
    return inTurn(customer, () => this.deps.carts.change(cartId, take));
  }
}
