import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { Block } from '#framework/layout';
import { CartLines, type PreparedRequest } from '#modules/Catalog/Api/CartLines';
import { PriceDisplay, type PriceBox, type PriceFormatter } from '#modules/Catalog/Api/PriceDisplay';
import type { Picture } from '#modules/Catalog/Api/product';
import { ProductListing, type ProductCard } from '#modules/Catalog/Api/ProductListing';
import { Products } from '#modules/Catalog/Api/Products';
import { currentCustomer } from '#modules/Customer/Api/currentCustomer';
import { chosenOptions } from '../Model/requestedWish';
import { itemsOf, type WishlistItem } from '../Model/wishlist';

interface Offering {
  picture: Picture | null;
  options: { label: string; value: string }[];
  url?: string;
  price?: PriceBox;
  /** What the shopper can do next. */
  state: 'ready' | 'needs_choice' | 'unavailable';
  problem?: string;
}

type ShownItem = Offering & Pick<WishlistItem, 'id' | 'qty'> & { name: string };

const UNAVAILABLE: Offering = { picture: null, options: [], state: 'unavailable' };

function offering(
  item: WishlistItem,
  card: ProductCard,
  prepared: PreparedRequest | undefined,
  prices: PriceFormatter,
): Offering {
  const chosen = chosenOptions(card.axes, item.options);
  const choice = Object.fromEntries(chosen.map(({ axis, option }) => [axis.code, option.id]));
  const link = url(card.urlPath, { _query: choice });
  const [line] = prepared?.lines ?? [];
  if (!line) {
    return {
      picture: chosen.find(({ option }) => option.swatch?.type !== 'text')?.option.picture ?? card.picture,
      options: chosen.map(({ axis, option }) => ({ label: axis.label, value: option.label })),
      url: link,
      price: prices.box(card.id, card.price),
      state: card.isSaleable ? 'needs_choice' : 'unavailable',
    };
  }
  const price = { final: line.price, regular: line.regularPrice };
  return {
    picture: line.picture,
    options: line.displayOptions,
    url: link,
    price: prices.box(card.id, { min: price, max: price }),
    state: prepared?.error ? 'unavailable' : 'ready',
    problem: prepared?.error?.message,
  };
}

export default class Items extends Block {
  static template = 'Cerise_Wishlist::view';
  static cacheable = false;
  static inject = { listing: ProductListing, lines: CartLines, display: PriceDisplay, products: Products };
  declare protected readonly deps: Deps<typeof Items>;

  async load(): Promise<{ items: ShownItem[] }> {
    const { listing, lines, display, products } = this.deps;
    const wishes = await itemsOf((await currentCustomer()).id);
    const ids = [...new Set(wishes.map(({ productId }) => productId))];
    const [cards, prepared, prices] = await Promise.all([
      listing.cards(ids),
      lines.prepare(wishes),
      display.formatter(ids),
    ]);
    const unlisted = await products.getMany(ids.filter((id) => !cards.some((card) => card.id === id)));

    const items = wishes.map((wish, index) => {
      const card = cards.find(({ id }) => id === wish.productId);
      const name = (card ?? unlisted.get(wish.productId))?.name ?? '';
      return {
        id: wish.id,
        qty: wish.qty,
        name,
        ...(card ? offering(wish, card, prepared[index], prices) : UNAVAILABLE),
      };
    });
    return { items };
  }
}
