import { beforeAll, describe, expect, it } from 'vitest';
import { useShop } from '#testing/shop';
import type { AttributeOption } from '../Api/attribute';
import { Attributes, type AttributeInput } from '../Api/Attributes';
import { EntityValues } from '../Api/EntityValues';

const BOOK = 'acme_book';
const shop = useShop();
const attributes = shop.service(Attributes);
const values = shop.service(EntityValues);
const define = (input: Omit<AttributeInput, 'entityType'>) => attributes.save({ entityType: BOOK, ...input });
const read = async (id: number) =>
  (await shop.service(EntityValues, { store: 'default' }).read(BOOK, [id])).get(id);

async function refusal(entityId: number, given: Record<string, unknown>, storeId = 0) {
  return (await values.write(BOOK, [{ entityId, storeId, attributes: given }])).get(entityId)?.message;
}

beforeAll(() => attributes.addEntityType(BOOK, 'Book'));

describe("a module's own entity type", () => {
  it('stores each value in the form of its input type, and names what it refuses', async () => {
    for (const input of ['price', 'date', 'datetime', 'boolean', 'number'] as const) {
      await define({ code: input, input });
    }
    await refusal(1, {
      price: 19.9,
      date: '2030-05-28 00:00:00',
      datetime: '2030-05-28T19:00:00+02:00',
      boolean: '0',
      number: '-1.50',
    });
    expect(await read(1)).toEqual({
      price: '19.9',
      date: '2030-05-28',
      datetime: '2030-05-28T17:00:00Z',
      boolean: false,
      number: '-1.5',
    });
    expect(await refusal(1, { price: -1 })).toBe('"Price" cannot be negative.');
    expect(await refusal(1, { date: '2030-02-30' })).toContain('must be a date');
    expect(await refusal(1, { boolean: 'maybe' })).toContain('must be yes or no');
    expect(await refusal(1, { number: {} })).toBe('"Number" takes a single value.');
    await expect(define({ code: 'price', input: 'date' })).rejects.toThrow('would not fit');
  });

  it('labels options by store view, and takes a deleted one from the entities that had it', async () => {
    const tags = await define({
      code: 'tags',
      input: 'multiselect',
      options: [{ label: 'green,white', storeLabels: { 1: 'vert' } }, { label: 'Old' }],
    });
    const [kept, dropped] = tags.options as [AttributeOption, AttributeOption];
    expect((await attributes.addOptions(BOOK, 'tags', [{ label: 'OLD' }])).options).toHaveLength(2);
    expect(await shop.service(Attributes, { store: 'default' }).text(tags, [kept.id, dropped.id])).toBe(
      'vert, Old',
    );
    await refusal(2, { tags: [kept.id, dropped.id] });
    await refusal(3, { tags: String(dropped.id) });
    await define({ code: 'tags', options: [kept] });
    expect([await read(2), await read(3)]).toEqual([{ tags: [kept.id] }, { tags: null }]);
    expect(await refusal(2, { tags: [dropped.id] })).toContain('has no option');
  });

  it('keeps a unique value unique', async () => {
    await define({ code: 'isbn', isUnique: true });
    const results = await Promise.all([4, 5].map((id) => refusal(id, { isbn: '978' })));
    expect(results.filter(Boolean)).toEqual(['"Isbn" must be unique, and "978" is in use.']);
  });

  it('drops overrides when the scope narrows, and values when the attribute goes', async () => {
    await define({ code: 'title', scope: 'store' });
    await refusal(6, { title: 'Default' });
    await refusal(6, { title: '' }, 1);
    expect(await read(6)).toEqual({ title: null });
    await define({ code: 'title', scope: 'global' });
    expect(await read(6)).toEqual({ title: 'Default' });
    await attributes.delete(BOOK, 'title');
    expect(await read(6)).toEqual({});
  });
});
