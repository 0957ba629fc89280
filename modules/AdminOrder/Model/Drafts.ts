import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { PaymentMethods, type OfferedMethod } from '#modules/Payment/Api/PaymentMethods';
import type { Cart } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import { rateCode, type Totals } from '#modules/Quote/Api/Totals';
import { Stores } from '#modules/Store/Api/Stores';
import { currentDraft, type FormErrors } from '../Api/draft';
import AccountFields from './Form/AccountFields';

export default class Drafts {
  static inject = {
    carts: Carts,
    totals: CollectTotals,
    payments: PaymentMethods,
    stores: Stores,
    account: AccountFields,
  };
  constructor(private readonly deps: Deps<typeof Drafts>) {}

  /** Gives the new draft's id. Customer 0 is a guest. */
  async start(customerId: number): Promise<number> {
    const { carts, stores, account } = this.deps;
    const { id } = await carts.create({
      origin: 'admin',
      storeId: (await stores.getDefault()).id,
      currencyCode: null,
    });
    await carts.change(id, (cart) => account.chooseCustomer(cart, customerId));
    return id;
  }

  /** The request's draft, even if it has been ordered. Never a shopper's cart. @throws NotFoundError */
  async requested(request: HttpRequest): Promise<Cart> {
    const cart = await this.deps.carts.find(request.idParam('quote_id') ?? 0);
    if (cart?.origin !== 'admin') throw new NotFoundError('This draft no longer exists. Start a new order.');
    return cart;
  }

  /** Hands the draft to the page's blocks. */
  async present(cartId: number, errors: FormErrors = new Map()): Promise<void> {
    const cart = await this.deps.carts.get(cartId);
    currentDraft.set({ cart, errors, totals: await this.deps.totals.execute(cart) });
  }

  /** A method that is paid on another site needs the shopper's own browser. */
  async paymentMethods(cart: Cart, totals: Totals): Promise<OfferedMethod[]> {
    const offers = await this.deps.payments.availableFor(cart, totals);
    return offers.filter(({ method }) => !method.paymentUrl);
  }

  /** Puts the first shipping and payment method in the place of one that is missing or no longer on offer. */
  chooseMethods(cartId: number): Promise<void> {
    return this.deps.carts.change(cartId, async (cart) => {
      let totals = await this.deps.totals.execute(cart);
      const firstRate = totals.shippingRates.find(({ errorMessage }) => !errorMessage);
      if (!totals.shippingRate && firstRate) {
        cart.shippingMethod = rateCode(firstRate);
        totals = await this.deps.totals.execute(cart);
      }
      const codes = (await this.paymentMethods(cart, totals)).map(({ code }) => code);
      if (!codes.includes(cart.payment?.method ?? '')) cart.payment = codes[0] ? { method: codes[0] } : null;
    });
  }
}
