import { FieldError } from '#framework/error';
import { Decimal } from '#modules/Directory/Api/money';
import type { DocumentLine, DocumentRequest } from '../../Api/documents';
import { visibleItems, type Order, type OrderItem } from '../../Api/Order';

export interface ChosenLine {
  item: OrderItem;
  qty: Decimal;
}

type Wanted = DocumentRequest['items'];
type Limit = (item: OrderItem) => Decimal;

function typedQty(item: OrderItem, text: string): Decimal {
  const given = text.trim() || '0';
  if (!/^\d{1,15}(\.\d{1,4})?$/.test(given)) {
    throw new FieldError(
      `items.${item.id}`,
      'The quantity of "%1" must be a number of zero or more.',
      item.name,
    );
  }
  const qty = new Decimal(given);
  if (qty.isInteger() || !new Decimal(item.qtyOrdered).isInteger()) return qty;
  throw new FieldError(`items.${item.id}`, 'The quantity of "%1" must be a whole number.', item.name);
}

/** Quantities by visible item. A part stands for its parent, unless the parent is named too. */
function wantedQuantities(order: Order, wanted: NonNullable<Wanted>): Map<number, Decimal> {
  const named = new Map<number, Decimal>();
  const implied = new Map<number, Decimal>();
  for (const { orderItemId, qty } of wanted) {
    const item = order.items.find(({ id }) => id === orderItemId);
    if (!item) throw new FieldError('items', 'The order has no item with the id %1.', orderItemId);
    const parent = order.items.find(({ id }) => id === item.parentItemId);
    const units = typedQty(item, qty);
    if (parent) {
      const ofParent = units.times(parent.qtyOrdered).dividedBy(item.qtyOrdered);
      implied.set(parent.id, typedQty(parent, ofParent.toDecimalPlaces(4).toString()));
    } else named.set(item.id, units.plus(named.get(item.id) ?? 0));
  }
  return new Map([...implied, ...named]);
}

/** The lines of a new document, in the order's sequence. @throws FieldError */
export function chooseLines(order: Order, wanted: Wanted, limitOf: Limit): ChosenLine[] {
  const quantities = wanted && wantedQuantities(order, wanted);
  return visibleItems(order).flatMap((item) => {
    const limit = limitOf(item);
    const qty = quantities ? quantities.get(item.id) : limit;
    if (qty?.gt(limit)) {
      const phrase = 'The quantity of "%1" can be at most %2.';
      throw new FieldError(`items.${item.id}`, phrase, item.name, limit.toString());
    }
    return qty?.gt(0) ? [{ item, qty }] : [];
  });
}

/** Like `chooseLines`, for a document that cannot be empty. */
export function chooseSomeLines(order: Order, wanted: Wanted, limitOf: Limit): ChosenLine[] {
  const lines = chooseLines(order, wanted, limitOf);
  if (lines.length === 0) throw new FieldError('items', 'Enter a quantity for at least one item.');
  return lines;
}

export function documentLine({ item, qty }: ChosenLine): DocumentLine {
  const { productId, sku, name, options } = item;
  return { orderItemId: item.id, productId, sku, name, options, qty: qty.toString() };
}
