import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { requireResource } from '#modules/Backend/Api/access';
import { Customers } from '#modules/Customer/Api/Customers';
import { isSameAddress } from '#modules/Customer/Api/postalAddress';
import type { Cart, CartAddress } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import type { Order } from '#modules/Sales/Api/Order';
import { Orders } from '#modules/Sales/Api/Orders';
import { Reorder as ReorderItems } from '#modules/Sales/Api/Reorder';
import { setOptions } from '../../../../Model/draftOptions';
import Drafts from '../../../../Model/Drafts';

function copyOf({ customerAddressId, saveInAddressBook, ...address }: CartAddress): CartAddress {
  return address;
}

function copyTerms(order: Order, cart: Cart): void {
  cart.storeId = order.storeId ?? cart.storeId;
  cart.customerEmail ??= order.customerEmail;
  cart.billingAddress = copyOf(order.billingAddress);
  cart.shippingAddress = copyOf(order.shippingAddress ?? order.billingAddress);
  cart.shippingMethod = order.shippingMethod;
  cart.payment = { method: order.paymentMethod };
  setOptions(cart, { shipsToBilling: isSameAddress(cart.billingAddress, cart.shippingAddress) });
}

export default class Reorder extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Sales::reorder';
  static isLogged = false;
  static inject = { drafts: Drafts, carts: Carts, orders: Orders, customers: Customers, items: ReorderItems };
  declare protected readonly deps: Deps<typeof Reorder>;

  async execute(request: HttpRequest): Promise<Result> {
    const { drafts, carts, orders, customers, items } = this.deps;
    await requireResource('Cerise_Sales::actions_view');
    const order = await orders.get(request.idParam('order_id') ?? 0);
    const customer = order.customerId === null ? undefined : await customers.find(order.customerId);
    const id = await transaction(() => drafts.start(customer?.id ?? 0));
    await carts.change(id, (cart) => copyTerms(order, cart));

    for (const { name, reason } of (await items.execute(order.id, id)).skipped) {
      await addMessage('warning', __('%1 was left out: %2', name, reason));
    }
    return redirect(url('sales/order_create/index', { quote_id: id }));
  }
}
