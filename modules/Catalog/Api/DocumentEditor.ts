import { FieldError } from '#framework/error';
import type { SaveBehavior } from './product';
import type { Titled, TitledInput } from './productChoices';

export interface PartRow {
  id: number;
  typeId: string;
}

/** Applies a save's behavior to the lists of one product document. @api */
export class DocumentEditor {
  readonly partIds: number[] = [];

  constructor(
    private readonly behavior: SaveBehavior,
    private readonly parts: ReadonlyMap<string, PartRow>,
    public lastId: number,
  ) {}

  /** What stands in for a value that was not given. */
  kept<Value>(stored: Value): Value | undefined {
    return this.behavior === 'replace' ? undefined : stored;
  }

  /** @throws FieldError unless the product exists and has one of these types. */
  partId(sku: string, field: string, typeIds: readonly string[]): number {
    const part = this.parts.get(sku);
    if (!part) throw new FieldError(field, 'There is no product "%1".', sku);
    if (!typeIds.includes(part.typeId)) {
      throw new FieldError(
        field,
        '"%1" cannot be a part. Its type must be one of: %2.',
        sku,
        typeIds.join(', '),
      );
    }
    this.partIds.push(part.id);
    return part.id;
  }

  /** The given list in place of the stored one or, when appending, merged into it by id. */
  list<Item extends { id: number }>(given: Item[] | undefined, stored: Item[] = []): Item[] {
    if (!given) return this.kept(stored) ?? [];
    const all = this.behavior === 'append' ? [...stored, ...given] : given;
    return [...new Map(all.map((item) => [item.id, item])).values()];
  }

  /** Like `list`. An item keeps its id, by which carts and orders know it, if its id or its title is a stored one. */
  titledList<Given extends TitledInput, Item extends Titled>(
    given: Given[] | undefined,
    stored: Item[] | undefined,
    finish: (item: Given & Titled, earlier: Item | undefined, index: number) => Item,
  ): Item[] {
    const givenIds = new Set(given?.map(({ id }) => id));
    const unclaimed = new Set(stored);
    const items = given?.map((item, index) => {
      const earlier = [...unclaimed].find(
        ({ id, title }) => id === item.id || (title === item.title && !givenIds.has(id)),
      );
      if (earlier) unclaimed.delete(earlier);
      const id = earlier?.id ?? ++this.lastId;
      const storeTitles = item.storeTitles ?? this.kept(earlier)?.storeTitles ?? {};
      return finish({ ...item, id, storeTitles }, earlier, index);
    });
    return this.list(items, stored);
  }
}
