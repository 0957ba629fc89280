import type { CartLines, PreparedRequest } from '#modules/Catalog/Api/CartLines';
import type { Cart, CartItem } from '../Api/Cart';
import type { CartLine } from '../Api/CartLine';

/** The catalog's verdict on each item, in order. Call it in the cart's scope. */
export async function prepareItems(catalog: CartLines, cart: Cart): Promise<PreparedRequest[]> {
  if (cart.items.length === 0) return [];
  const requests = cart.items.map(({ productId, qty, buyRequest }) => ({
    productId,
    qty: Number(qty),
    options: buyRequest,
  }));
  return catalog.prepare(requests, cart.customerGroupId);
}

function unpricedLine(item: CartItem): CartLine {
  return {
    item,
    productId: item.productId,
    typeId: 'simple',
    sku: item.sku,
    name: item.name,
    urlPath: null,
    picture: null,
    displayOptions: [],
    catalogPrice: '0',
    regularPrice: '0',
    weight: '0',
    isVirtual: false,
    taxClassId: 0,
    stockLines: [],
    backorderedQty: 0,
    isPriced: false,
  };
}

export function toCartLine(item: CartItem, prepared: PreparedRequest | undefined): CartLine {
  const problem = prepared?.error?.message;
  const [line] = prepared?.lines ?? [];
  if (!line) return { ...unpricedLine(item), problem };
  const { price, qty, options, ...facts } = line;
  return { ...facts, item, catalogPrice: price, isPriced: true, problem };
}
