import { currentStore } from '#framework/context';
import { pool, type Deps } from '#framework/di';
import { baseCurrency, Decimal, roundMoney } from '#modules/Directory/Api/money';
import { isWithin, periodBetween, type Period } from '#modules/Eav/Api/dates';
import type { PriceAdjustment, PriceModifier, PriceOf, PriceQuestion } from './price';
import type { Product, TierPrice } from './product';

/** The prices of the products that it was loaded for, in the current store view. @api */
export interface PriceBook {
  priceOf(customerGroupId: number, at: Date): PriceOf;
  /** The moments, past or future, at which one of their prices changes by itself. */
  changeMoments(products: readonly Product[]): Date[];
}

function specialPeriod({ attributes }: Product): Period | undefined {
  if (typeof attributes['special_price'] !== 'string') return undefined;
  return periodBetween(attributes['special_from_date'], attributes['special_to_date']);
}

function applies(tier: TierPrice, { customerGroupId, qty }: PriceQuestion): boolean {
  const { websiteId } = currentStore();
  const isForShopper =
    (tier.websiteId ?? websiteId) === websiteId &&
    (tier.customerGroupId ?? customerGroupId) === customerGroupId;
  return isForShopper && tier.qty <= Math.max(qty, 1);
}

/** The lowest of the regular price, the special price and the tier prices that apply. */
function ownPrice(product: Product, regular: Decimal, question: PriceQuestion): Decimal {
  const tiers = product.tierPrices
    .filter((tier) => applies(tier, question))
    .map(({ type, value }) =>
      type === 'fixed' ? value : regular.minus(regular.times(value).dividedBy(100)),
    );
  const period = specialPeriod(product);
  const special =
    period && isWithin(period, question.at) ? [String(product.attributes['special_price'])] : [];
  return tiers.length + special.length === 0 ? regular : Decimal.min(regular, ...tiers, ...special);
}

function priceBook(adjustments: readonly PriceAdjustment[]): PriceBook {
  const currency = baseCurrency();
  const rounded = (amount: Decimal): string => roundMoney(Decimal.max(amount, 0), currency).toFixed();
  // An index asks for each product's price once for every customer group.
  const regularPrices = new Map<string, { exact: Decimal; rounded: string }>();
  const regularPriceOf = (product: Product): { exact: Decimal; rounded: string } => {
    const text = String(product.attributes['price'] ?? 0);
    let price = regularPrices.get(text);
    if (!price) {
      const exact = new Decimal(text);
      price = { exact, rounded: rounded(exact) };
      regularPrices.set(text, price);
    }
    return price;
  };
  return {
    priceOf:
      (customerGroupId, at) =>
      (product, qty = 1) => {
        const question = { customerGroupId, at, qty };
        const regular = regularPriceOf(product);
        let final = ownPrice(product, regular.exact, question);
        for (const adjustment of adjustments) final = adjustment.apply(product, final, question);
        return {
          regular: regular.rounded,
          final: final === regular.exact ? regular.rounded : rounded(final),
        };
      },
    changeMoments: (products) =>
      products.flatMap((product) => [
        ...Object.values<Date>({ ...specialPeriod(product) }),
        ...adjustments.flatMap((adjustment) => adjustment.changeMoments(product)),
      ]),
  };
}

/** The one place where a product's price is worked out. @api */
export class Pricing {
  static inject = { modifiers: pool<PriceModifier | null>() };
  constructor(private readonly deps: Deps<typeof Pricing>) {}

  async load(products: readonly Product[]): Promise<PriceBook> {
    const modifiers = Object.values(this.deps.modifiers).filter((modifier) => modifier !== null);
    return priceBook(await Promise.all(modifiers.map((modifier) => modifier.load(products))));
  }
}
