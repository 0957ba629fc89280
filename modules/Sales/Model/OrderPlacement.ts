import { configValue } from '#framework/config';
import type { Deps } from '#framework/di';
import { dispatch } from '#framework/event';
import { Decimal } from '#modules/Directory/Api/money';
import { Stock } from '#modules/Inventory/Api/Stock';
import { PaymentMethods } from '#modules/Payment/Api/PaymentMethods';
import type { Cart, CartReference } from '#modules/Quote/Api/Cart';
import { CartClosedError, Carts } from '#modules/Quote/Api/Carts';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import type { Totals } from '#modules/Quote/Api/Totals';
import { Stores } from '#modules/Store/Api/Stores';
import type { Order } from '../Api/Order';
import { Orders } from '../Api/Orders';
import { statusFor } from '../Api/orderStatuses';
import { PlaceOrder, TotalChangedError } from '../Api/PlaceOrder';
import type { CartSubmitted, OrderPlaced, PlaceOrderOptions } from '../Api/PlaceOrder';
import { checkCart } from './Placement/checkCart';
import { orderRow, type PaymentTerms } from './Placement/orderRow';
import OrderWriter from './Placement/OrderWriter';

export default class OrderPlacement extends PlaceOrder {
  static inject = {
    carts: Carts,
    totals: CollectTotals,
    payments: PaymentMethods,
    stock: Stock,
    stores: Stores,
    orders: Orders,
    writer: OrderWriter,
  };
  constructor(private readonly deps: Deps<typeof OrderPlacement>) {
    super();
  }

  async execute(reference: CartReference, options: PlaceOrderOptions = {}): Promise<Order> {
    const { carts, orders } = this.deps;
    try {
      return await carts.change(reference, (cart) => this.place(cart, options));
    } catch (error) {
      if (error instanceof TotalChangedError) {
        await carts.rememberQuotedTotal(error.cartId, error.totals.baseGrandTotal);
      }
      const earlier = error instanceof CartClosedError && (await orders.findByCart(error.cartId));
      if (earlier) return earlier;
      throw error;
    }
  }

  private async place(cart: Cart, options: PlaceOrderOptions): Promise<Order> {
    await options.prepare?.(cart);
    const totals = await this.deps.totals.execute(cart);
    const buyer = await checkCart(cart, totals);
    const expected = options.expectedTotal ?? cart.quotedTotal;
    if (expected !== null && !new Decimal(expected).eq(totals.baseGrandTotal)) {
      throw new TotalChangedError(cart.id, totals);
    }
    const terms = await this.paymentTerms(cart, totals);
    await dispatch<CartSubmitted>('sales_model_service_quote_submit_before', { cart, totals });

    const store = await this.deps.stores.get(cart.storeId);
    const row = { ...orderRow(cart, totals, buyer), ...terms, storeName: store.name };
    const order = await this.deps.orders.get(await this.deps.writer.write(row, totals.items));
    // Stock comes last, so that other buyers of these products wait as briefly as possible.
    const stockLines = totals.items.flatMap((line) => line.stockLines);
    await this.deps.stock.reserve(stockLines, { reason: 'order_placed', reference: order.incrementId });
    cart.isActive = false;
    await dispatch<OrderPlaced>('sales_order_place_after', { order, cart, totals });
    return order;
  }

  private async paymentTerms(cart: Cart, totals: Totals): Promise<PaymentTerms> {
    const { code, title, instructions, method } = await this.deps.payments.chosenFor(cart, totals);
    const state = method.paymentUrl ? 'pending_payment' : 'new';
    return {
      state,
      status: await statusFor(state, configValue(`payment/${code}/order_status`)),
      paymentMethod: code,
      paymentTitle: title,
      paymentInstructions: instructions || null,
      paymentData: (cart.payment && (await method.acceptData?.(cart.payment))) ?? {},
    };
  }
}
