import qs from 'qs';
import { execute, sql } from '#framework/db';
import { UserError } from '#framework/error';
import type { Registry } from '#framework/module';
import type { TestShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';
import { MassAction } from '../Api/MassAction';
import { SqlListingProvider } from '../Api/SqlListingProvider';

export const RESOURCE = 'Acme_Notes::notes';

export class NoteListing extends SqlListingProvider {
  protected source() {
    return {
      from: sql`note`,
      fields: {
        id: { expression: sql`id`, type: 'number' as const },
        title: { expression: sql`title`, searchable: true },
        status: { expression: sql`status`, type: 'number' as const },
        amount: { expression: sql`amount`, type: 'number' as const },
        created_at: { expression: sql`created_at`, type: 'date' as const },
      },
    };
  }
}

/** Adds to each note's amount, so that a row that was touched twice shows. */
class MassRaise extends MassAction {
  static override resource = RESOURCE;
  readonly listing = 'notes';

  async apply(ids: string[], { by = '1' }: Record<string, string>) {
    await execute(sql`UPDATE note SET amount = amount + ${by} WHERE id = ANY(${ids})`);
    if (await execute(sql`SELECT FROM note WHERE id = ANY(${ids}) AND title = 'locked'`)) {
      throw new UserError('It is locked.');
    }
  }
}

export function listingXml(
  content: string,
  source = `<aclResource>${RESOURCE}</aclResource>`,
  attributes = '',
) {
  return `<listing xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ${attributes}>
    <dataSource name="source">${source}<dataProvider name="source" class="Acme\\Notes\\Ui\\NoteListing"/></dataSource>
    ${content}
  </listing>`;
}

const COLUMNS = `
  <listingToolbar name="listing_top"><massaction name="mass">
    <action name="raise"><settings><label>Raise</label><url path="notes/note/massRaise"/></settings></action>
    <action name="purge" aclResource="Cerise_Backend::system"><settings><label>Purge</label></settings></action>
  </massaction></listingToolbar>
  <columns name="columns">
    <selectionsColumn name="ids"/>
    <column name="id"><settings><label>ID</label><sorting>asc</sorting></settings></column>
    <column name="title"><settings><label>Title</label><filter>text</filter></settings></column>
    <column name="status"><settings>
      <label>Status</label><dataType>select</dataType><filter>select</filter><sortable>false</sortable>
      <options><option name="0"><value>1</value><label>Open</label></option></options>
    </settings></column>
    <column name="amount"><settings><label>Amount</label><dataType>price</dataType><filter>textRange</filter></settings></column>
    <column name="created_at"><settings><label>Created</label><dataType>date</dataType><filter>dateRange</filter></settings></column>
    <actionsColumn name="actions"><settings><editUrlPath>notes/note/edit</editUrlPath></settings></actionsColumn>
  </columns>`;

export function withNotes(built: Registry, files: Record<string, unknown> = {}): Registry {
  return withModule(built, 'Acme_Notes', {
    'etc/acl.xml': `<config><acl><resources><resource id="Cerise_Backend::admin">
      <resource id="${RESOURCE}" title="Notes"/></resource></resources></acl></config>`,
    'etc/adminhtml/routes.xml': `<config><router id="admin">
      <route id="notes" frontName="notes"><module name="Acme_Notes"/></route></router></config>`,
    'view/adminhtml/ui_component/notes.xml': listingXml(COLUMNS, undefined, 'extends="listing_default"'),
    'Ui/NoteListing.ts': NoteListing,
    'Controller/Adminhtml/Note/MassRaise.ts': MassRaise,
    ...files,
  });
}

/** Replaces all notes. Ids count from 1. */
export function setNotes(shop: TestShop, notes: object[]) {
  const defaults = { title: 'Note', status: 1, amount: 0, created_at: '2020-05-28T12:00:00Z' };
  const rows = JSON.stringify(notes.map((note, index) => ({ id: index + 1, ...defaults, ...note })));
  return shop.run(async () => {
    await execute(sql`DROP TABLE IF EXISTS note`);
    await execute(sql`
      CREATE TABLE note (id int PRIMARY KEY, title text, status int, amount numeric(20, 4), created_at timestamptz)`);
    await execute(sql`INSERT INTO note SELECT * FROM json_populate_recordset(null::note, ${rows})`);
  });
}

export function muiUrl(path: string, params: object) {
  return `/admin/mui/${path}?${qs.stringify({ namespace: 'notes', ...params })}`;
}

export function loadRows(admin: Visitor, params: object = {}) {
  return admin.json('GET', muiUrl('index/render', params));
}

/** What the component's HTML hands to `Cerise_Ui/js/core/app`. */
export async function loadLayout(admin: Visitor, namespace = 'notes', params: object = {}) {
  const html = await admin.html(muiUrl('index/render', { namespace, ...params }));
  const [, json] = /x-magento-init">(.*?)<\/script>/s.exec(html) ?? [];
  if (!json) throw new Error(html);
  const { types, components } = JSON.parse(json)['*']['Cerise_Ui/js/core/app'];
  const { [namespace]: root, source } = components[namespace].children;
  return { types, root, source };
}
