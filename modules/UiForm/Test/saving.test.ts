import { beforeAll, describe, expect, it, vi } from 'vitest';
import { query, sql } from '#framework/db';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { hooks, withCards } from './fixtures';

const shop = useShop({ registry: withCards });
const SAVE = '/admin/cards/card/save';
let admin: Visitor;

const stored = (id: number) =>
  shop.run(async () => (await query<any>(sql`SELECT content FROM card WHERE id = ${id}`))[0]?.content);
const opened = async (id: number | '') =>
  (await admin.json('GET', `/admin/mui/index/render?namespace=card_form&id=${id}`)).body;

async function save(data: object, path = '', mode = 'stay') {
  const headers = { 'content-type': 'application/json', accept: 'application/json', 'x-form-submit': mode };
  const response = await admin.fetch(SAVE + path, { method: 'POST', headers, body: JSON.stringify(data) });
  return { status: response.status, ...(await response.json()) };
}

const create = async (): Promise<number> => (await save({ title: 'First' })).data.id;
const blamed = async (data: object, path = '') =>
  (await save(data, path)).fields?.map(({ field }: any) => field) ?? [];

beforeAll(async () => {
  await shop.run(() => query(sql`CREATE TABLE card (id serial PRIMARY KEY, content jsonb NOT NULL)`));
  admin = await signedInAdmin(shop);
});

describe('opening a form', () => {
  it('gives a new record its defaults and a stored one its data', async () => {
    expect(await opened('')).toEqual({ title: 'Untitled' });
    expect(await opened(await create())).toEqual({ title: 'First', version: expect.any(String) });
  });

  it.each(['999', 'abc', '99999999999'])('says that the record %s does not exist', async (id) => {
    expect(await save({ title: 'A' }, `/id/${id}`)).toMatchObject({ status: 404 });
  });

  it('offers Delete only for a stored record', async () => {
    expect(await admin.html(`/admin/cards/card/edit/id/${await create()}`)).toContain(
      'data-form-role="delete"',
    );
    expect(await admin.html('/admin/cards/card/edit')).not.toContain('data-form-role="delete"');
  });
});

describe('saving', () => {
  it('returns to the listing, or with back/edit to the form in the same store view', async () => {
    const id = await create();
    const next = async (path: string) => (await save({ title: 'B' }, path, 'navigate')).redirect;
    expect(await next(`/id/${id}`)).toBe('/admin/cards/card/index');
    expect(await next(`/back/edit?id=${id}&store=3`)).toBe(`/admin/cards/card/edit/id/${id}/store/3`);
    expect(await admin.html('/admin/cards/card/edit')).toContain('Your changes have been saved.');
  });

  it('takes a plain bracketed POST, and gives it the types that JSON would have', async () => {
    const id = await create();
    const fields = {
      id,
      title: 'Plain',
      is_gift: '0',
      tags: ['a', 'b'],
      lines: { lines: [{ text: 'One' }] },
    };
    expect((await admin.post(SAVE, { ...fields, form_key: admin.headers['x-form-key'] })).status).toBe(302);
    expect(await stored(id)).toEqual({ ...fields, id: String(id), is_gift: false });
  });

  it('refuses a choice that is not offered, unless the record already has it', async () => {
    const id = await create();
    expect(await blamed({ title: 'A', paper: '1' }, `/id/${id}`)).toEqual([]);
    expect(await blamed({ title: 'A', paper: 7 }, `/id/${id}`)).toEqual(['paper']);
    await shop.run(() => query(sql`UPDATE card SET content = '{"paper": 7}' WHERE id = ${id}`));
    expect(await blamed({ title: 'A', paper: 7 }, `/id/${id}`)).toEqual([]);
  });

  it('undoes everything when the controller blames a field', async () => {
    const id = await create();
    const reply = await save({ title: 'Taken' }, `/id/${id}`);
    expect(reply).toMatchObject({
      status: 400,
      fields: [{ field: 'title', message: 'This title is in use.' }],
    });
    expect(await stored(id)).toEqual({ title: 'First' });
  });

  it('is refused to a role without the resource', async () => {
    const other = await signedInAdmin(shop, []);
    expect((await other.json('POST', SAVE, { title: 'A' })).status).toBe(403);
  });

  it('deletes a record', async () => {
    const id = await create();
    const response = await admin.post(`/admin/cards/card/delete/id/${id}`);
    expect(response.headers.get('location')).toBe('/admin/cards/card/index');
    expect(await stored(id)).toBeUndefined();
  });
});

describe("the server's validation", () => {
  it("enforces the merged form's rules, an element's own and an extension's", async () => {
    expect((await save({ price: '1,5', pack: '7' })).messages).toEqual([
      'Title: This is a required field.',
      'Price: Please enter a valid number in this field.',
      'pack: Please enter a multiple of 6.',
    ]);
  });

  it('checks a section only while a switcher shows it', async () => {
    expect(await blamed({ title: 'A', is_gift: false })).toEqual([]);
    expect(await blamed({ title: 'A', is_gift: true })).toEqual(['gift.wish']);
  });

  it('checks the format but not the presence of a field that a link may hide', async () => {
    expect(await blamed({ title: 'A', linked: 'no address' })).toEqual(['linked']);
  });

  it('skips a field that uses its default, and only then', async () => {
    expect(await blamed({ title: '', use_default: { title: 1 } }, '?store=2')).toEqual([]);
    expect(await blamed({ title: '', use_default: { title: 0 } }, '?store=2')).toEqual(['title']);
    expect(await blamed({ title: '', use_default: { title: 1 } })).toEqual(['title']);
  });

  it('finds rows under their dataScope and then their name, and skips those flagged as deleted', async () => {
    const lines = [{ text: 'One' }, { text: '', delete: true }, { text: '' }];
    expect(await blamed({ title: 'A', lines: { lines } })).toEqual(['lines.lines.2.text']);
    expect(await save({ title: 'A', lines: { lines: ['text'] } })).toMatchObject({ status: 400 });
  });

  it('refuses a list or an object where a field holds text', async () => {
    expect(await blamed({ title: { a: 1 }, price: ['1'] })).toEqual(['title', 'price']);
  });
});

describe('two people editing one record', () => {
  it('tells the second, who may then overwrite on purpose', async () => {
    const id = await create();
    const record = await opened(id);
    await save({ ...record, title: 'Hers' }, `/id/${id}`);
    const refused = await save({ ...record, title: 'His' }, `/id/${id}`);
    expect(refused).toMatchObject({ status: 409, message: expect.stringContaining('Somebody else') });
    expect(await stored(id)).toEqual({ title: 'Hers' });

    await save({ title: 'His', version: refused.version }, `/id/${id}`);
    expect(await stored(id)).toEqual({ title: 'His' });
  });

  it('refuses a save that starts while another is being written', async () => {
    const id = await create();
    const record = await opened(id);
    let resume = () => {};
    const paused = new Promise<void>((resolve) => (resume = resolve));
    const write = vi.spyOn(hooks, 'beforeWrite').mockReturnValue(paused);
    const waiting = sql`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;

    const saves = ['Hers', 'His'].map((title) => save({ ...record, title }, `/id/${id}`));
    const arrived = async () => write.mock.calls.length + (await shop.run(() => query(waiting))).length;
    await expect.poll(arrived, { timeout: 60_000 }).toBe(2);
    resume();
    expect((await Promise.all(saves)).map(({ status }) => status).sort()).toEqual([200, 409]);
    write.mockRestore();
  });
});
