import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Decimal } from '#modules/Directory/Api/money';
import { currentOffer } from '../../../Api/currentPage';
import { PriceDisplay, type PriceBox } from '../../../Api/PriceDisplay';

interface Tier {
  qty: number;
  price: string;
  /** Against the price of one, as a fraction. It is rounded down, so that it never promises too much. */
  saving: number;
}

export default class Price extends Block {
  static template = 'Cerise_Catalog::product/price/final_price';
  static inject = { display: PriceDisplay };
  declare protected readonly deps: Deps<typeof Price>;

  async load(): Promise<{ priceBox: PriceBox; tiers: Tier[] }> {
    const { product, price, tierPrices } = currentOffer.get();
    const prices = await this.deps.display.formatter([product.id]);
    const single = new Decimal(price.min.final);
    const tiers = tierPrices
      .filter((tier) => single.greaterThan(tier.price))
      .map((tier) => ({
        qty: tier.qty,
        price: prices.format(product.id, tier.price),
        saving: single.minus(tier.price).dividedBy(single).toDecimalPlaces(2, Decimal.ROUND_DOWN).toNumber(),
      }));
    return { priceBox: prices.box(product.id, price), tiers };
  }
}
