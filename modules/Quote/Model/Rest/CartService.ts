import type { Deps } from '#framework/di';
import { normalizeAddress } from '../../Api/address';
import type { CartAddress, CartReference } from '../../Api/Cart';
import { CartManagement, type CartPayload } from '../../Api/CartManagement';
import { Carts } from '../../Api/Carts';
import { inCartScope } from '../../Api/inCartScope';
import { ratePayload, totalsPayload, type RatePayload, type TotalsPayload } from '../../Api/payloads';
import { CollectTotals } from '../../Api/CollectTotals';
import ItemPayloads from './ItemPayloads';

export default class CartService extends CartManagement {
  static inject = { carts: Carts, totals: CollectTotals, payloads: ItemPayloads };
  constructor(private readonly deps: Deps<typeof CartService>) {
    super();
  }

  async createGuestCart(): Promise<string> {
    return (await this.deps.carts.create({ customerGroupId: 0 })).maskedId;
  }

  async get(cartId: CartReference): Promise<CartPayload> {
    const cart = await this.deps.carts.get(cartId);
    const totals = await this.deps.totals.execute(cart);
    const items = this.deps.payloads.of(totals, cartId);
    const shipping = { address: cart.shippingAddress ?? {}, method: cart.shippingMethod };
    return {
      ...cart,
      isVirtual: totals.isVirtual,
      items,
      itemsCount: items.length,
      itemsQty: totals.itemsQty,
      customer: { id: cart.customerId, email: cart.customerEmail },
      customerIsGuest: cart.customerId === null,
      currency: totals,
      extensionAttributes: { shippingAssignments: totals.isVirtual ? [] : [{ shipping, items }] },
    };
  }

  async getTotals(cartId: CartReference): Promise<TotalsPayload> {
    const cart = await this.deps.carts.get(cartId);
    const totals = await this.deps.totals.execute(cart);
    await this.deps.carts.rememberQuotedTotal(cart.id, totals.baseGrandTotal);
    return inCartScope(cart, () => totalsPayload(cart, totals));
  }

  async estimateShipping(cartId: CartReference, address: CartAddress): Promise<RatePayload[]> {
    const cart = await this.deps.carts.get(cartId);
    const totals = await this.deps.totals.execute({
      ...cart,
      shippingAddress: await normalizeAddress(address),
    });
    return totals.shippingRates.map(ratePayload);
  }

  setBillingAddress(cartId: CartReference, address: CartAddress): Promise<number> {
    return this.deps.carts.change(cartId, async (cart) => {
      cart.billingAddress = await normalizeAddress(address);
      return cart.id;
    });
  }
}
