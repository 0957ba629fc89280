import { isDeepStrictEqual } from 'node:util';
import type { Deps } from '#framework/di';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { CartLines, type CartLine as ProductLine } from '#modules/Catalog/Api/CartLines';
import { readingProductsOnce } from '#modules/Catalog/Api/readingOnce';
import { sum } from '#modules/Directory/Api/money';
import type { Cart, CartItem, CartReference } from '../Api/Cart';
import { CartItems, type CartItemChange, type NewCartItem } from '../Api/CartItems';
import { Carts } from '../Api/Carts';
import { nextItemId } from './cartRows';
import { checkedPrice, checkedQty } from './itemInput';
import { prepareItems } from './prepareItems';

export const MAX_ITEMS = 500;

type ItemValues = Omit<CartItem, 'id'>;

function isSameChoice(first: ItemValues, second: ItemValues): boolean {
  const keys = ['productId', 'buyRequest', 'customPrice', 'extensionAttributes'] as const;
  return keys.every((key) => isDeepStrictEqual(first[key], second[key]));
}

/** Options go through JSON, so that they compare equal with stored ones. */
function choiceOf(line: ProductLine): Pick<CartItem, 'productId' | 'sku' | 'name' | 'buyRequest'> {
  const { productId, sku, name, options } = line;
  return { productId, sku, name, buyRequest: JSON.parse(JSON.stringify(options)) as CartItem['buyRequest'] };
}

export async function putInCart(cart: Cart, values: ItemValues): Promise<CartItem> {
  const equal = cart.items.find((item) => isSameChoice(item, values));
  if (equal) return Object.assign(equal, { qty: checkedQty(sum([equal.qty, values.qty]).toString()) });

  if (cart.items.length >= MAX_ITEMS) throw new UserError('A cart holds at most %1 items.', MAX_ITEMS);
  const item = { ...values, id: await nextItemId() };
  cart.items.push(item);
  return item;
}

export default class CheckedCartItems extends CartItems {
  static inject = { carts: Carts, catalog: CartLines };
  constructor(private readonly deps: Deps<typeof CheckedCartItems>) {
    super();
  }

  add(reference: CartReference, wanted: NewCartItem): Promise<CartItem[]> {
    return this.change(reference, async (cart) => {
      const qty = checkedQty(wanted.qty ?? '1');
      if (qty === '0') throw new FieldError('qty', 'Enter a quantity greater than 0.');
      const customPrice = checkedPrice(wanted.customPrice ?? null);
      const extensionAttributes = wanted.extensionAttributes ?? {};

      const items: CartItem[] = [];
      for (const line of await this.linesOf(wanted.productId, qty, wanted.buyRequest)) {
        const values = { ...choiceOf(line), qty: String(line.qty), customPrice, extensionAttributes };
        items.push(await putInCart(cart, values));
      }
      await dispatch('sales_quote_product_add_after', { cart, items });
      await this.check(cart, items);
      return items;
    });
  }

  update(reference: CartReference, changes: readonly CartItemChange[]): Promise<void> {
    return this.change(reference, async (cart) => {
      const faultyIds = await this.faultyItemIds(cart);
      const toCheck: CartItem[] = [];
      for (const change of changes) {
        const item = cart.items.find(({ id }) => id === change.itemId);
        if (!item) throw new NotFoundError('This item is no longer in the cart.');
        const qtyBefore = Number(item.qty);
        await this.apply(change, item);
        // An item that is already at fault must not block other changes, or its own way down to what is in stock.
        const isNoWorse = faultyIds.has(item.id) && !change.buyRequest && Number(item.qty) <= qtyBefore;
        if (item.qty === '0') cart.items = cart.items.filter((other) => other !== item);
        else if (!isNoWorse) toCheck.push(item);
      }
      await this.check(cart, toCheck);
    });
  }

  private change<T>(reference: CartReference, edit: (cart: Cart) => Promise<T>): Promise<T> {
    return readingProductsOnce(() => this.deps.carts.change(reference, edit));
  }

  private async apply(change: CartItemChange, item: CartItem): Promise<void> {
    if (change.qty !== undefined) item.qty = checkedQty(change.qty);
    if (change.customPrice !== undefined) item.customPrice = checkedPrice(change.customPrice);
    if (change.extensionAttributes) item.extensionAttributes = change.extensionAttributes;
    if (!change.buyRequest || item.qty === '0') return;
    const [line] = await this.linesOf(item.productId, item.qty, change.buyRequest);
    if (line) Object.assign(item, choiceOf(line));
  }

  /** A fault of quantity or stock is left to `check`, which sees the whole cart. */
  private async linesOf(productId: number, qty: string, options = {}): Promise<ProductLine[]> {
    const [prepared] = await this.deps.catalog.prepare([{ productId, qty: Number(qty), options }]);
    if (prepared?.lines.length) return prepared.lines;
    throw prepared?.error ?? new UserError('This product cannot be added to the cart.');
  }

  private async faultyItemIds(cart: Cart): Promise<Set<number>> {
    const prepared = await prepareItems(this.deps.catalog, cart);
    return new Set(cart.items.filter((_item, index) => prepared[index]?.error).map((item) => item.id));
  }

  private async check(cart: Cart, items: readonly CartItem[]): Promise<void> {
    if (items.length === 0) return;
    const prepared = await prepareItems(this.deps.catalog, cart);
    for (const item of items) {
      const error = prepared[cart.items.indexOf(item)]?.error;
      if (error) throw error;
    }
  }
}
