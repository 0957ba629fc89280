import { configValue } from '#framework/config';
import { pool, type Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { Bitmap } from '../../Api/Bitmap';
import { currentCategory } from '../../Api/currentPage';
import { pricedCards, type PricedCard } from '../../Api/pricedCards';
import { requestedPage, type ListRefiner, type ListSelection, type ProductList } from '../../Api/productList';
import { ProductListing, type ListingQuery } from '../../Api/ProductListing';
import type { ProductSet } from '../../Api/ProductSet';
import AttributeOrders, { type Order } from '../../Model/Storefront/AttributeOrders';
import { textValue } from '../textValue';

const DEFAULT_PAGE_SIZE = 24;
const MAX_PAGE_SIZE = 96;

/** What the list hands to its toolbar and pager. @api */
export interface ListState {
  totalCount: number;
  page: number;
  lastPage: number;
  order: string;
  orders: { name: string; label: string }[];
  /** Whether the shopper's filters apply. */
  isFiltered: boolean;
}

interface Plan extends Pick<ListState, 'order' | 'orders'> {
  query: ListingQuery;
  set: ProductSet;
}

/** Someone who filters by red sees the red variant, and lands on it. */
function showingOptions(card: PricedCard, optionIds: readonly number[]): PricedCard {
  for (const { code, options } of card.axes) {
    const option = options.find(({ id, picture, swatch }) => {
      return optionIds.includes(id) && picture && swatch && swatch.type !== 'text';
    });
    if (!option) continue;
    return { ...card, picture: option.picture, alternatePicture: null, choice: { [code]: option.id } };
  }
  return card;
}

/** One page of the current category's products, or of all when there is no category, as its refiners narrow them. */
export default class ListProduct extends Block implements ProductList {
  static template = 'Cerise_Catalog::product/list';
  static inject = {
    listing: ProductListing,
    attributeOrders: AttributeOrders,
    refiners: pool<ListRefiner>(),
  };
  declare protected readonly deps: Deps<typeof ListProduct>;

  private plan?: Promise<Plan>;
  private selection?: ListSelection;

  async candidates(): Promise<ProductSet> {
    return (await this.planned()).set;
  }

  filterWith(selection: ListSelection): void {
    this.selection = selection;
  }

  async load(): Promise<{ products: PricedCard[]; state: ListState }> {
    const { query, set, order, orders } = await this.planned();
    const { page = 1, pageSize = DEFAULT_PAGE_SIZE } = query;
    const { places = Bitmap.all(set.ids.length), optionIds = [] } = this.selection ?? {};
    const ids = places.slice((page - 1) * pageSize, pageSize).map((place) => set.ids[place] ?? 0);
    const cards = await pricedCards(await this.deps.listing.cards(ids));
    const totalCount = places.count();
    return {
      products: cards.map((card) => showingOptions(card, optionIds)),
      state: {
        totalCount,
        page,
        lastPage: Math.ceil(totalCount / pageSize),
        order,
        orders,
        isFiltered: totalCount < set.ids.length,
      },
    };
  }

  private planned(): Promise<Plan> {
    return (this.plan ??= this.makePlan());
  }

  private async makePlan(): Promise<Plan> {
    const orders = await this.orders();
    const order = this.chosenOrder(orders);
    const { sort, direction, tags } = orders.get(order) ?? {};
    let query: ListingQuery = {
      categoryId: currentCategory.find()?.id,
      page: requestedPage(),
      pageSize: this.pageSize(),
      sort,
      direction,
      tags,
    };
    for (const refiner of Object.values(this.deps.refiners).filter(Boolean)) {
      query = await refiner.refine(query, order);
    }
    const set = await this.deps.listing.set(query);
    return { query, set, order, orders: [...orders].map(([name, { label }]) => ({ name, label })) };
  }

  private orders(): Promise<Map<string, Order>> {
    const given = Object.entries((this.arguments['orders'] ?? {}) as Record<string, Order | null>);
    const kept = given.filter((entry): entry is [string, Order] => entry[1] !== null);
    return this.deps.attributeOrders.applyTo(new Map(kept));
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
