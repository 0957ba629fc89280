import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { PriceDisplay, type PriceBox } from '#modules/Catalog/Api/PriceDisplay';
import { ProductTypes } from '#modules/Catalog/Api/ProductTypes';
import { groupedOf } from '../../../../Api/grouped';

interface GroupItem {
  id: number;
  name: string;
  url?: string;
  price: PriceBox;
  tiers: { qty: number; price: string }[];
  isSaleable: boolean;
  qty: number;
  step: number | 'any';
}

export default class Grouped extends Block {
  static template = 'Cerise_GroupedProduct::product/view/type/grouped';
  static inject = { display: PriceDisplay, types: ProductTypes };
  declare protected readonly deps: Deps<typeof Grouped>;

  async load(): Promise<{ items: GroupItem[] }> {
    const view = currentProduct.get();
    const parts = this.deps.types.parts(view.children.map(({ product }) => product));
    const prices = await this.deps.display.formatter(parts.map(({ id }) => id));
    const quantities = new Map(groupedOf(view.product).items.map(({ id, qty }) => [id, qty]));
    const items = view.children
      .filter(({ product }) => parts.includes(product))
      .map(({ product: { id, name, urlPath, stock }, price, tierPrices, isSaleable }): GroupItem => ({
        id,
        name,
        isSaleable,
        url: urlPath ? url(urlPath) : undefined,
        price: prices.box(id, { min: price, max: price }),
        tiers: tierPrices.map((tier) => ({ qty: tier.qty, price: prices.format(id, tier.price) })),
        qty: quantities.get(id) ?? 0,
        step: stock.qtyIncrements || (stock.isQtyDecimal ? 'any' : 1),
      }));
    return { items };
  }
}
