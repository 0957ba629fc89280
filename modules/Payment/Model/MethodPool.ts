import { configValue } from '#framework/config';
import { pool, type Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';
import { activeMethods } from '#modules/Quote/Api/activeMethods';
import type { Cart } from '#modules/Quote/Api/Cart';
import { inCartScope } from '#modules/Quote/Api/inCartScope';
import { servesCountry } from '#modules/Quote/Api/servesCountry';
import type { Totals } from '#modules/Quote/Api/Totals';
import type { PaymentMethod } from '../Api/PaymentMethod';
import { PaymentMethods, type OfferedMethod } from '../Api/PaymentMethods';

function settingsAllow(code: string, cart: Cart, totals: Totals): boolean {
  const countryId = cart.billingAddress?.countryId ?? cart.shippingAddress?.countryId;
  if (countryId && !servesCountry(`payment/${code}`, 'allowspecific', countryId)) return false;

  const total = new Decimal(totals.baseGrandTotal);
  const minimum = configValue(`payment/${code}/min_order_total`)?.trim();
  const maximum = configValue(`payment/${code}/max_order_total`)?.trim();
  return (!minimum || total.gte(minimum)) && (!maximum || total.lte(maximum));
}

export default class MethodPool extends PaymentMethods {
  static inject = { methods: pool<PaymentMethod>() };
  constructor(private readonly deps: Deps<typeof MethodPool>) {
    super();
  }

  find(code: string): PaymentMethod | undefined {
    return Object.hasOwn(this.deps.methods, code) ? this.deps.methods[code] : undefined;
  }

  active(): OfferedMethod[] {
    return activeMethods('payment', this.deps.methods).map(([code, method]) => ({
      code,
      title: __(configValue(`payment/${code}/title`) || code),
      instructions: method.instructions?.() ?? configValue(`payment/${code}/instructions`) ?? '',
      method,
    }));
  }

  async availableFor(cart: Cart, totals: Totals): Promise<OfferedMethod[]> {
    const offers = await this.ableToPay(cart, totals);
    const exclusive = offers.filter(({ method }) => method.isExclusive);
    return exclusive.length > 0 ? exclusive : offers;
  }

  async chosenFor(cart: Cart, totals: Totals): Promise<OfferedMethod> {
    const { payment } = cart;
    if (!payment) throw new UserError('Choose a payment method.');
    const chosen = (await this.ableToPay(cart, totals)).find(({ code }) => code === payment.method);
    if (!chosen) throw new UserError('The requested Payment Method is not available.');
    const lines = [chosen.method.describe?.(payment), chosen.instructions];
    return { ...chosen, instructions: lines.filter(Boolean).join('\n') };
  }

  private ableToPay(cart: Cart, totals: Totals): Promise<OfferedMethod[]> {
    return inCartScope(cart, async () => {
      const allowed = this.active().filter(({ code }) => settingsAllow(code, cart, totals));
      const verdicts = await Promise.all(
        allowed.map(({ method }) => method.isAvailable?.(cart, totals) ?? true),
      );
      return allowed.filter((_offer, index) => verdicts[index]);
    });
  }
}
