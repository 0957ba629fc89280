import { currentContext, currentStore, requestSlot } from '#framework/context';
import type { Deps } from '#framework/di';
import { session } from '#framework/http';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import { displayCurrency } from '#modules/Directory/Api/currency';
import type { Cart } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import { CustomerCarts } from '#modules/Quote/Api/CustomerCarts';
import type { Order } from '#modules/Sales/Api/Order';
import { Orders } from '#modules/Sales/Api/Orders';
import { CurrentCart, type PricedCart } from '../Api/CurrentCart';

const pricedCart = requestSlot<Promise<PricedCart | undefined>>('priced cart');

function sessionKey(): string {
  return `cart_id_${currentStore().websiteId}`;
}

async function visitorScope(): Promise<Pick<Cart, 'storeId' | 'customerGroupId' | 'currencyCode'>> {
  const { store, customerGroupId } = currentContext();
  return { storeId: store.id, customerGroupId, currencyCode: (await displayCurrency()).code };
}

export default class SessionCart extends CurrentCart {
  static inject = { carts: Carts, owned: CustomerCarts, totals: CollectTotals, orders: Orders };
  constructor(private readonly deps: Deps<typeof SessionCart>) {
    super();
  }

  async find(): Promise<Cart | undefined> {
    const cart = await this.openCart();
    if (!cart) return undefined;

    const scope = await visitorScope();
    const isInScope = Object.entries(scope).every(([key, value]) => cart[key as keyof Cart] === value);
    return isInScope ? cart : this.deps.carts.change(cart.id, (locked) => Object.assign(locked, scope));
  }

  async findOrCreate(): Promise<Cart> {
    const existing = await this.find();
    if (existing) return existing;
    const { carts, owned } = this.deps;
    const customer = await findCustomer();
    const scope = await visitorScope();
    const cart = await (customer ? owned.findOrCreate(customer, scope) : carts.create(scope));
    (await session()).set(sessionKey(), cart.id);
    return cart;
  }

  priced(): Promise<PricedCart | undefined> {
    if (!pricedCart.find()) pricedCart.set(this.price());
    return pricedCart.get();
  }

  async replace(cart: Cart | null): Promise<void> {
    const customer = await findCustomer();
    if (cart && customer) await this.deps.owned.adopt(cart.id, customer);
    const visitor = await session();
    if (cart) visitor.set(sessionKey(), cart.id);
    else visitor.delete(sessionKey());
  }

  async lastOrder(): Promise<Order | undefined> {
    // This ends a session that has outlived its password.
    await findCustomer();
    const id = (await session()).get<number>(sessionKey());
    return id ? this.deps.orders.findByCart(id) : undefined;
  }

  private async openCart(): Promise<Cart | undefined> {
    const { carts, owned } = this.deps;
    const customer = await findCustomer();
    const visitor = await session();
    const id = visitor.get<number>(sessionKey());
    const known = id ? await carts.find(id) : undefined;
    const guestCart = known?.isActive && known.customerId === null ? known : undefined;
    if (!customer) return guestCart;

    const cart = await (guestCart ? owned.adopt(guestCart.id, customer) : owned.find(customer));
    if (cart && cart.id !== id) visitor.set(sessionKey(), cart.id);
    return cart;
  }

  private async price(): Promise<PricedCart | undefined> {
    const cart = await this.find();
    return cart?.items.length ? { cart, totals: await this.deps.totals.execute(cart) } : undefined;
  }
}
