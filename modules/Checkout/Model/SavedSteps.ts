import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { PaymentMethods } from '#modules/Payment/Api/PaymentMethods';
import { checkedEmail, completeAddress, normalizeAddress } from '#modules/Quote/Api/address';
import { assertOrderable } from '#modules/Quote/Api/assertOrderable';
import type { Cart, CartAddress, CartPayment, CartReference } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import { inCartScope } from '#modules/Quote/Api/inCartScope';
import { totalsPayload, type TotalsPayload } from '#modules/Quote/Api/payloads';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import { rateCode, type Totals } from '#modules/Quote/Api/Totals';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';
import {
  CheckoutSteps,
  type PaymentDetails,
  type ShippingInformation,
  type TotalsInformation,
} from '../Api/CheckoutSteps';

async function setPayment(
  cart: Cart,
  payment?: CartPayment,
  email?: string,
  billing?: CartAddress,
): Promise<void> {
  if (billing) cart.billingAddress = await completeAddress(billing, 'billingAddress');
  if (email !== undefined && cart.customerId === null) cart.customerEmail = checkedEmail(email);
  if (payment) cart.payment = payment;
  await dispatch('checkout_payment_information_set_after', { cart });
}

export default class SavedSteps extends CheckoutSteps {
  static inject = { carts: Carts, totals: CollectTotals, payments: PaymentMethods, placeOrder: PlaceOrder };
  constructor(private readonly deps: Deps<typeof SavedSteps>) {
    super();
  }

  async estimateTotals(cartId: CartReference, given: TotalsInformation): Promise<TotalsPayload> {
    const { shippingCarrierCode: carrierCode, shippingMethodCode: methodCode } = given;
    const cart = await this.deps.carts.get(cartId);
    cart.shippingAddress = await normalizeAddress(given.address);
    cart.shippingMethod = carrierCode && methodCode ? rateCode({ carrierCode, methodCode }) : null;
    return inCartScope(cart, async () => totalsPayload(cart, await this.deps.totals.execute(cart)));
  }

  async saveShippingInformation(cartId: CartReference, given: ShippingInformation): Promise<PaymentDetails> {
    const { shippingCarrierCode: carrierCode, shippingMethodCode: methodCode } = given;
    const saved = await this.deps.carts.change(cartId, async (cart) => {
      cart.shippingAddress = await completeAddress(given.shippingAddress, 'shippingAddress');
      cart.shippingMethod = rateCode({ carrierCode, methodCode });
      if (given.billingAddress) {
        cart.billingAddress = await completeAddress(given.billingAddress, 'billingAddress');
      }
      await dispatch('checkout_shipping_information_set_after', { cart, addressInformation: given });

      const totals = await this.deps.totals.execute(cart);
      assertOrderable(totals);
      if (!totals.isVirtual && !totals.shippingRate) {
        throw new UserError('Carrier with such method not found: %1, %2', carrierCode, methodCode);
      }
      return { cart, totals };
    });
    return this.tell(saved.cart, saved.totals);
  }

  async getPaymentInformation(cartId: CartReference): Promise<PaymentDetails> {
    const cart = await this.deps.carts.get(cartId);
    return this.tell(cart, await this.deps.totals.execute(cart));
  }

  async getPaymentMethods(cartId: CartReference): Promise<PaymentDetails['paymentMethods']> {
    const cart = await this.deps.carts.get(cartId);
    return this.deps.payments.availableFor(cart, await this.deps.totals.execute(cart));
  }

  async savePaymentInformation(
    cartId: CartReference,
    email: string | undefined,
    paymentMethod: CartPayment,
    billingAddress?: CartAddress,
  ): Promise<boolean> {
    const { id, quotedTotal } = await this.deps.carts.change(cartId, async (cart) => {
      await setPayment(cart, paymentMethod, email, billingAddress);
      await this.deps.payments.chosenFor(cart, await this.deps.totals.execute(cart));
      return cart;
    });
    // This reply holds no totals, so the last ones that were sent are still what the shopper knows.
    if (quotedTotal !== null) await this.deps.carts.rememberQuotedTotal(id, quotedTotal);
    return true;
  }

  async savePaymentInformationAndPlaceOrder(
    cartId: CartReference,
    email: string | undefined,
    paymentMethod: CartPayment | undefined,
    billingAddress?: CartAddress,
    expectedTotal?: string,
  ): Promise<string> {
    const prepare = (cart: Cart): Promise<void> => setPayment(cart, paymentMethod, email, billingAddress);
    return String((await this.deps.placeOrder.execute(cartId, { prepare, expectedTotal })).id);
  }

  placeOrder(cartId: CartReference, paymentMethod?: CartPayment): Promise<string> {
    return this.savePaymentInformationAndPlaceOrder(cartId, undefined, paymentMethod);
  }

  private async tell(cart: Cart, totals: Totals): Promise<PaymentDetails> {
    await this.deps.carts.rememberQuotedTotal(cart.id, totals.baseGrandTotal);
    return {
      paymentMethods: await this.deps.payments.availableFor(cart, totals),
      totals: await inCartScope(cart, () => totalsPayload(cart, totals)),
    };
  }
}
