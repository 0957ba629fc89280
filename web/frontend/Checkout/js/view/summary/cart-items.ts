import type { Image, TotalsItem } from '../../types';
import Total, { type AbstractTotal } from './abstract-total';

interface CartItems extends AbstractTotal {
  getItems(): (TotalsItem & { image?: Image | null; choices: string; total: string })[];
}

/** Its children print once for each item, which is their `$parent`. */
export default Total.extend<CartItems>({
  defaults: { template: 'Cerise_Checkout/summary/cart-items' },

  getItems() {
    const { items, shows_prices_incl_tax: isGross } = this.getTotals();
    return items.map((item) => ({
      ...item,
      image: window.checkoutConfig.imageData[item.item_id],
      choices: (JSON.parse(item.options) as { value: string }[]).map(({ value }) => value).join(' / '),
      total: this.getFormattedPrice(isGross ? item.row_total_incl_tax : item.row_total),
    }));
  },
});
