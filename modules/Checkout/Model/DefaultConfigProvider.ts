import { configValue } from '#framework/config';
import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { toWire } from '#framework/webapi';
import { defaultCountry } from '#modules/Directory/Api/countries';
import { PaymentMethods } from '#modules/Payment/Api/PaymentMethods';
import { totalsPayload, totalsPayloadSchema } from '#modules/Quote/Api/payloads';
import type { PricedCart } from '../Api/CurrentCart';
import type { ConfigProvider } from '../Api/extensionPoints';
import { countryOptions, offeredCountry } from '#modules/Customer/Api/countryOptions';
import { itemImage } from './itemView';

/** The browser's `CheckoutConfig` describes the result. */
export default class DefaultConfigProvider implements ConfigProvider {
  static inject = { payments: PaymentMethods };
  constructor(private readonly deps: Deps<typeof DefaultConfigProvider>) {}

  async getConfig(checkout: PricedCart): Promise<object> {
    const { cart, totals } = checkout;
    const countries = await countryOptions();
    const rate = totals.shippingRate;
    return {
      ...(await this.paymentConfig(checkout)),
      storeCode: currentStore().code,
      cartPath: `/guest-carts/${cart.maskedId}`,
      quoteData: { entity_id: cart.maskedId, is_virtual: totals.isVirtual },
      isCustomerLoggedIn: cart.customerId !== null,
      customerEmail: cart.customerEmail,
      totalsData: toWire(totalsPayloadSchema, totalsPayload(cart, totals)),
      imageData: Object.fromEntries(
        totals.items.map((line) => [line.item.id, itemImage(line.picture?.file)]),
      ),
      shippingAddressFromData: cart.shippingAddress,
      billingAddressFromData: cart.billingAddress,
      selectedShippingMethod: rate && {
        carrier_code: rate.carrierCode,
        method_code: rate.methodCode,
        carrier_title: rate.carrierTitle,
        method_title: rate.methodTitle,
        amount: Number(rate.amount),
        price_excl_tax: Number(rate.priceExclTax),
        price_incl_tax: Number(rate.priceInclTax),
        available: true,
      },
      countries,
      defaultCountryId: offeredCountry(countries, defaultCountry()),
      showsOptionalRegion: configValue('general/region/display_all') !== '0',
      cartUrl: url('checkout/cart'),
      defaultSuccessPageUrl: url('checkout/onepage/success'),
    };
  }

  private async paymentConfig({ cart, totals }: PricedCart): Promise<object> {
    const active = this.deps.payments.active();
    const available = await this.deps.payments.availableFor(cart, totals);
    const redirecting = active.filter(({ method }) => method.paymentUrl);
    return {
      paymentMethods: available.map(({ code, title }) => ({ code, title })),
      payment: {
        instructions: Object.fromEntries(active.map(({ code, instructions }) => [code, instructions])),
        redirectUrls: Object.fromEntries(redirecting.map(({ code }) => [code, url('checkout/onepage/pay')])),
      },
    };
  }
}
