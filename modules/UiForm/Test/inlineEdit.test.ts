import { beforeAll, expect, it } from 'vitest';
import { execute, query, sql } from '#framework/db';
import { listingXml, RESOURCE, setNotes, withNotes } from '#modules/Ui/Test/notes';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { InlineEditController } from '../Api/InlineEditController';

class InlineEdit extends InlineEditController {
  static override resource = RESOURCE;
  protected readonly listing = 'editable';

  protected async save(id: string, { title }: Record<string, string>) {
    await execute(sql`UPDATE note SET title = ${title} WHERE id = ${id}`);
  }
}

const COLUMNS = `<columns name="columns">
  <column name="amount"/>
  <column name="title"><settings><label>Title</label>
    <editor><validation><rule name="required-entry">true</rule></validation></editor>
  </settings></column>
  <column name="status"><settings><label>Status</label><editor>select</editor>
    <options><option name="0"><value>1</value><label>Open</label></option></options>
  </settings></column>
</columns>`;

const shop = useShop({
  registry: (built) =>
    withNotes(built, {
      'view/adminhtml/ui_component/editable.xml': listingXml(COLUMNS),
      'Controller/Adminhtml/Note/InlineEdit.ts': InlineEdit,
    }),
});
let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop, [RESOURCE]);
});

async function edit(secondRow: object) {
  await setNotes(shop, [{ title: 'a' }, { title: 'b' }]);
  const response = await admin.post('/admin/notes/note/inlineEdit', {
    items: { 1: { title: 'x' }, 2: secondRow },
  });
  const rows = await shop.run(() => query<{ title: string }>(sql`SELECT title FROM note ORDER BY id`));
  return { reply: await response.json(), titles: rows.map(({ title }) => title) };
}

it('saves every edited row', async () => {
  expect(await edit({ title: 'y', status: 1 })).toEqual({
    reply: { error: false, messages: [] },
    titles: ['x', 'y'],
  });
});

it.each([
  [{ title: ' ' }, 'Title: This is a required field.'],
  [{ status: 9 }, 'Status: Please enter a valid value.'],
  [{ amount: 1 }, '"amount" cannot be edited in this list.'],
])('saves no row when one has %j', async (changes, message) => {
  expect(await edit(changes)).toEqual({ reply: { error: true, messages: [message] }, titles: ['a', 'b'] });
});
