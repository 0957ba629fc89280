import { z } from 'zod';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import type { ParameterOverrider } from '#framework/webapi';
import { currentCustomer } from '#modules/Customer/Api/currentCustomer';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { cartAddressSchema, cartPaymentSchema, type CartAddress, type CartPayment } from '../../Api/Cart';
import { CartManagement } from '../../Api/CartManagement';
import { Carts } from '../../Api/Carts';
import { CustomerCarts } from '../../Api/CustomerCarts';
import { ratePayloadSchema, type RatePayload } from '../../Api/payloads';

const none = z.object({});

/** The calls that only customers have, and `%cart_id%` in webapi.xml. */
export default class MyCartService implements ParameterOverrider {
  static inject = {
    carts: Carts,
    owned: CustomerCarts,
    addresses: CustomerAddresses,
    management: CartManagement,
  };
  static schemas = {
    create: { input: none, output: z.number() },
    assign: { input: z.object({ cartId: z.string() }), output: z.boolean() },
    getBillingAddress: { input: none, output: cartAddressSchema.nullable() },
    getPayment: { input: none, output: cartPaymentSchema.nullable() },
    estimateByAddressId: { input: z.object({ addressId: z.int32() }), output: z.array(ratePayloadSchema) },
  };

  constructor(private readonly deps: Deps<typeof MyCartService>) {}

  /** Without an open cart it is the one last ordered, so that submitting it twice gives the same order. */
  async value(): Promise<number> {
    const customer = await currentCustomer();
    const where = { customerId: customer.id, origin: 'storefront' };
    const cart =
      (await this.deps.owned.find(customer)) ??
      (await db().quote.findFirst({ where, select: { id: true }, orderBy: { updatedAt: 'desc' } }));
    if (!cart) throw new NotFoundError('Current customer does not have an active cart.');
    return cart.id;
  }

  async create(): Promise<number> {
    return (await this.deps.owned.findOrCreate(await currentCustomer())).id;
  }

  async assign(maskedId: string): Promise<boolean> {
    const { id } = await this.deps.carts.get(maskedId);
    await this.deps.owned.adopt(id, await currentCustomer());
    return true;
  }

  async getBillingAddress(): Promise<CartAddress | null> {
    return (await this.deps.carts.get(await this.value())).billingAddress;
  }

  async getPayment(): Promise<CartPayment | null> {
    return (await this.deps.carts.get(await this.value())).payment;
  }

  async estimateByAddressId(addressId: number): Promise<RatePayload[]> {
    const address = await this.deps.addresses.get((await currentCustomer()).id, addressId);
    return this.deps.management.estimateShipping(await this.value(), address);
  }
}
