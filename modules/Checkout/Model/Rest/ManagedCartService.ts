import { z } from 'zod';
import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { MethodSchema } from '#framework/webapi';
import { Customers } from '#modules/Customer/Api/Customers';
import type { CartAddress, CartPayment } from '#modules/Quote/Api/Cart';
import { CartItemRepository, type ItemInput, type ItemPayload } from '#modules/Quote/Api/CartItemRepository';
import { CartManagement, type CartPayload } from '#modules/Quote/Api/CartManagement';
import { CustomerCarts } from '#modules/Quote/Api/CustomerCarts';
import type { RatePayload, TotalsPayload } from '#modules/Quote/Api/payloads';
import { CheckoutSteps, type PaymentDetails, type ShippingInformation } from '../../Api/CheckoutSteps';

/** A number opens any cart, whereas the text that a path gives would be read as a guest's key. */
function byNumber({ input, output }: MethodSchema): MethodSchema {
  return { input: input.extend({ cartId: z.int32() }), output };
}

/** The calls with which staff and integrations order for a customer. */
export default class ManagedCartService {
  static schemas = {
    create: { input: z.object({ customerId: z.int32() }), output: z.number() },
    get: byNumber(CartManagement.schemas.get),
    getTotals: byNumber(CartManagement.schemas.getTotals),
    estimateShipping: byNumber(CartManagement.schemas.estimateShipping),
    setBillingAddress: byNumber(CartManagement.schemas.setBillingAddress),
    getItems: byNumber(CartItemRepository.schemas.getList),
    saveItem: byNumber(CartItemRepository.schemas.save),
    deleteItem: byNumber(CartItemRepository.schemas.deleteById),
    saveShippingInformation: byNumber(CheckoutSteps.schemas.saveShippingInformation),
    getPaymentMethods: byNumber(CheckoutSteps.schemas.getPaymentMethods),
    placeOrder: byNumber(CheckoutSteps.schemas.placeOrder),
  };
  static inject = {
    customers: Customers,
    owned: CustomerCarts,
    carts: CartManagement,
    items: CartItemRepository,
    steps: CheckoutSteps,
  };
  constructor(private readonly deps: Deps<typeof ManagedCartService>) {}

  /** Gives the customer's open cart, if there is one. */
  async create(customerId: number): Promise<number> {
    const customer = await this.deps.customers.get(customerId);
    if (customer.websiteId !== currentStore().websiteId) {
      throw new UserError("Put the code of a store view of the customer's website in the URL.");
    }
    return (await this.deps.owned.findOrCreate(customer)).id;
  }

  get(cartId: number): Promise<CartPayload> {
    return this.deps.carts.get(cartId);
  }

  getTotals(cartId: number): Promise<TotalsPayload> {
    return this.deps.carts.getTotals(cartId);
  }

  estimateShipping(cartId: number, address: CartAddress): Promise<RatePayload[]> {
    return this.deps.carts.estimateShipping(cartId, address);
  }

  setBillingAddress(cartId: number, address: CartAddress): Promise<number> {
    return this.deps.carts.setBillingAddress(cartId, address);
  }

  getItems(cartId: number): Promise<ItemPayload[]> {
    return this.deps.items.getList(cartId);
  }

  saveItem(cartId: number, item: ItemInput): Promise<ItemPayload> {
    return this.deps.items.save(cartId, item);
  }

  deleteItem(cartId: number, itemId: number): Promise<boolean> {
    return this.deps.items.deleteById(cartId, itemId);
  }

  saveShippingInformation(cartId: number, given: ShippingInformation): Promise<PaymentDetails> {
    return this.deps.steps.saveShippingInformation(cartId, given);
  }

  getPaymentMethods(cartId: number): Promise<PaymentDetails['paymentMethods']> {
    return this.deps.steps.getPaymentMethods(cartId);
  }

  placeOrder(cartId: number, paymentMethod?: CartPayment): Promise<string> {
    return this.deps.steps.placeOrder(cartId, paymentMethod);
  }
}
