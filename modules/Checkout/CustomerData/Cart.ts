import type { Deps } from '#framework/di';
import type { SectionSource } from '#modules/Customer/Api/SectionSource';
import { formatMoney } from '#modules/Directory/Api/money';
import { CurrentCart } from '../Api/CurrentCart';
import { itemView, type ItemView } from '../Model/itemView';

function sectionItem(item: ItemView): object {
  return {
    item_id: item.id,
    product_id: item.productId,
    product_type: item.typeId,
    product_sku: item.sku,
    product_name: item.name,
    product_url: item.url,
    product_image: item.image,
    product_price: item.price,
    row_total: item.rowTotal,
    options: item.options,
    qty: Number(item.qty),
    message: item.problem,
    notice: item.notice,
  };
}

export default class Cart implements SectionSource {
  static inject = { current: CurrentCart };
  constructor(private readonly deps: Deps<typeof Cart>) {}

  async getSectionData(): Promise<Record<string, unknown>> {
    const totals = (await this.deps.current.priced())?.totals;
    if (!totals) return { summary_count: 0, items: [] };
    const subtotal = totals.showsPricesInclTax ? totals.subtotalInclTax : totals.subtotal;
    return {
      summary_count: Number(totals.itemsQty),
      subtotalAmount: Number(subtotal),
      subtotal: formatMoney(subtotal, totals.quoteCurrencyCode),
      possible_onepage_checkout: totals.items.every((line) => !line.problem),
      items: totals.items.map((line) => sectionItem(itemView(line, totals))).reverse(),
    };
  }
}
