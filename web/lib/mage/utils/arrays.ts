export function remove<Item>(list: Item[], item: Item): void {
  const index = list.indexOf(item);
  if (index !== -1) list.splice(index, 1);
}

/** Appends the items that the list lacks. */
export function add<Item>(list: Item[], ...items: Item[]): void {
  for (const item of items) if (!list.includes(item)) list.push(item);
}

export function toggle<Item>(list: Item[], item: Item, isWanted = !list.includes(item)): void {
  if (isWanted) add(list, item);
  else remove(list, item);
}

export type Position<Item> = number | { before?: Item; after?: Item };

/**
 * Puts an item into a sparse list. A number is an index: the item takes it, and pushes on whatever was there.
 * A negative one counts from the end.
 */
export function insert<Item>(item: Item, list: Item[], position: Position<Item> = -1): void {
  remove(list, item);
  if (typeof position === 'object') {
    const anchor = list.indexOf((position.after ?? position.before) as Item);
    const offset = position.after === undefined ? 0 : 1;
    list.splice(anchor === -1 ? list.length : anchor + offset, 0, item);
    return;
  }
  const index = position < 0 ? Math.max(0, list.length + position + 1) : Math.trunc(position);
  if (list[index] === undefined) list[index] = item;
  else list.splice(index, 0, item);
}

/** Whether two lists hold the same items, in any order. */
export function equalArrays(first: readonly unknown[], second: readonly unknown[]): boolean {
  const within = (list: readonly unknown[]) => (item: unknown) => list.includes(item);
  return first.length === second.length && first.every(within(second)) && second.every(within(first));
}
