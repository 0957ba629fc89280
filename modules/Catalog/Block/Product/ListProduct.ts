import { configValue } from '#framework/config';
import { pool, type Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { currentCategory } from '../../Api/currentPage';
import { pricedCards, type PricedCard } from '../../Api/pricedCards';
import { requestedPage, type ListRefiner } from '../../Api/productList';
import { ProductListing, type ListingQuery } from '../../Api/ProductListing';
import { textValue } from '../textValue';

const DEFAULT_PAGE_SIZE = 24;
const MAX_PAGE_SIZE = 96;

/** An item of the `orders` argument. */
interface Order extends Pick<ListingQuery, 'sort' | 'direction'> {
  label: string;
}

/** What the list hands to its toolbar and pager. @api */
export interface ListState {
  totalCount: number;
  page: number;
  lastPage: number;
  order: string;
  orders: { name: string; label: string }[];
}

/** One page of the current category's products, or of all when there is no category, as its refiners narrow them. */
export default class ListProduct extends Block {
  static template = 'Cerise_Catalog::product/list';
  static inject = { listing: ProductListing, refiners: pool<ListRefiner>() };
  declare protected readonly deps: Deps<typeof ListProduct>;

  async load(): Promise<{ products: PricedCard[]; state: ListState }> {
    const orders = this.orders();
    const order = this.chosenOrder(orders);
    const { sort, direction } = orders.get(order) ?? {};
    const page = requestedPage();
    const pageSize = this.pageSize();

    let query: ListingQuery = { categoryId: currentCategory.find()?.id, page, pageSize, sort, direction };
    for (const refiner of Object.values(this.deps.refiners).filter(Boolean)) {
      query = await refiner.refine(query, order);
    }
    const { items, totalCount } = await this.deps.listing.list(query);
    return {
      products: await pricedCards(items),
      state: {
        totalCount,
        page,
        lastPage: Math.ceil(totalCount / (query.pageSize ?? pageSize)),
        order,
        orders: [...orders].map(([name, { label }]) => ({ name, label })),
      },
    };
  }

  private orders(): Map<string, Order> {
    const given = Object.entries((this.arguments['orders'] ?? {}) as Record<string, Order | null>);
    return new Map(given.filter((entry): entry is [string, Order] => entry[1] !== null));
  }

  private chosenOrder(orders: ReadonlyMap<string, Order>): string {
    const request = currentRequest.get();
    const asked = request.param('product_list_order');
    const category = currentCategory.find();
    const candidates = [
      `${asked}_${request.param('product_list_dir')}`,
      asked,
      this.arguments['default_order'] as string | undefined,
      category && textValue(category, 'default_sort_by'),
      configValue('catalog/frontend/default_sort_by'),
      ...orders.keys(),
    ];
    return candidates.find((name) => name && orders.has(name)) ?? '';
  }

  private pageSize(): number {
    const asked = currentRequest.get().idParam('product_list_limit');
    if (asked) return Math.min(asked, MAX_PAGE_SIZE);
    const configured = Number(this.arguments['page_size'] ?? configValue('catalog/frontend/grid_per_page'));
    return Number.isInteger(configured) && configured > 0 ? configured : DEFAULT_PAGE_SIZE;
  }
}
