import { beforeAll, describe, expect, it } from 'vitest';
import { Controller } from '#framework/http';
import { Block, page } from '#framework/layout';
import { metaNode, type Meta } from '#framework/ui-component';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';
import { DataProvider } from '../Api/DataProvider';
import Pool from '../DataProvider/Modifier/Pool';
import { loadLayout, RESOURCE, withNotes } from './notes';

let meta: Meta = {};
let records: Record<string, unknown> = {};

class Provider extends DataProvider {
  getData = () => structuredClone(records);
  override getMeta = () => meta;
}

class Edit extends Controller {
  static override resource = RESOURCE;
  execute = () => page({ title: 'Edit' });
}

const modifier = (letter: string) =>
  class {
    modifyMeta(given: any) {
      const trail = (given.trail?.arguments.data.config.label ?? '') + letter;
      return { ...given, trail: metaNode({ componentType: 'container', label: trail }) };
    }
  };
const button = (data?: object) =>
  class {
    getButtonData = () => data;
  };
const data = (items: string) => `<argument name="data" xsi:type="array">${items}</argument>`;
const config = (key: string, value: string) =>
  data(`<item name="config" xsi:type="array"><item name="${key}" xsi:type="string">${value}</item></item>`);
const label = (text: string) => `<settings><label>${text}</label></settings>`;
const listed = (name: string, type: string, sortOrder: number) => `<item name="${name}" xsi:type="array">
  <item name="class">Acme\\Notes\\Ui\\${type}</item><item name="sortOrder" xsi:type="number">${sortOrder}</item></item>`;

const FILES = {
  'etc/ui_definition.xml': `<config>
    <tag name="box" extends="component">${label('tag')}<setting name="addBefore" as="addbefore"/></tag>
    <tag name="slot" extends="component" variantBy="formElement"/>
    <tag name="dial" extends="component" component="Acme_Notes/js/dial"><setting name="step" type="number"/></tag>
  </config>`,
  'etc/di.xml': `<config>
    <virtualType name="NotePool" type="Magento\\Ui\\DataProvider\\Modifier\\Pool"><arguments>
      <argument name="modifiers" xsi:type="array">${listed('b', 'B', 20)}${listed('a', 'A', 10)}${listed('again', 'A', 30)}</argument>
    </arguments></virtualType>
    <type name="Acme\\Notes\\Ui\\Provider"><arguments><argument name="pool" xsi:type="object">NotePool</argument></arguments></type>
  </config>`,
  'view/adminhtml/ui_component/base.xml': `<form>
    <dataSource name="source">
      <aclResource>${RESOURCE}</aclResource>
      <settings><submitUrl path="notes/note/save"/></settings>
      <argument name="dataProvider" xsi:type="configurableObject">
        <argument name="class" xsi:type="string">Acme\\Notes\\Ui\\Provider</argument>
        <argument name="requestFieldName" xsi:type="string">note</argument>
      </argument>
    </dataSource>
    <box name="one"/>${['two', 'three', 'four', 'five'].map((name) => `<box name="${name}">${label('base')}</box>`).join('')}
  </form>`,
  'view/adminhtml/ui_component/edit.xml': `<form extends="base">
    <settings><buttons>
      <button name="save" class="Acme\\Notes\\Ui\\Save"/><button name="hidden" class="Acme\\Notes\\Ui\\Hidden"/>
      <button name="back"><url path="*/*/"/><class>back</class><label>Back</label></button>
      <button name="audit"><label>Audit</label><aclResource>Cerise_Backend::system</aclResource></button>
    </buttons></settings>
    ${['three', 'four', 'five'].map((name) => `<box name="${name}">${config('label', 'earlier')}</box>`).join('')}
    <box name="styles" template="attribute">
      ${config('label', 'argument')}${config('label', 'second argument')}
      <settings><label>settings</label><addBefore>$</addBefore><dataScope>note</dataScope></settings>
    </box>
    <box name="dropped">${data('<item name="disabled" xsi:type="boolean">true</item>')}</box>
    <box name="greyed"><settings><disabled>true</disabled><componentDisabled>true</componentDisabled></settings></box>
    <container name="group"><box name="inner"><settings><imports><link name="a">\${ $.provider }:a</link></imports></settings></box></container>
    <slot name="volume" formElement="dial"><formElements><dial><settings><step>5</step></settings></dial></formElements></slot>
    <htmlContent name="open"><block name="a" class="Acme\\Notes\\Block\\Hello" template="Acme_Notes::hello"/></htmlContent>
    <htmlContent name="secret"><block name="b" template="Acme_Notes::hello" aclResource="Cerise_Backend::system"/></htmlContent>
  </form>`,
  'view/adminhtml/ui_component/reversed.xml': `<form extends="base">
    ${data('<item name="reverseMetadataMerge" xsi:type="boolean">true</item>')}</form>`,
  'view/adminhtml/layout/notes_note_edit.xml':
    '<page><body><referenceContainer name="content"><uiComponent name="edit"/></referenceContainer></body></page>',
  'view/adminhtml/templates/hello.tsx': () => 'Hello ${ 1 + 1 }',
  'Block/Hello.ts': class extends Block {},
  'Controller/Adminhtml/Note/Edit.ts': Edit,
  'Ui/Provider.ts': Provider,
  'Ui/A.ts': modifier('a'),
  'Ui/B.ts': modifier('b'),
  'Ui/Save.ts': button({
    label: 'Save',
    class: 'primary',
    sort_order: 90,
    options: [{ label: 'Save & New', id: 'new' }],
  }),
  'Ui/Hidden.ts': button(),
};

const LATER = `<form><container name="four">${label('later')}</container><box name="five">${label('later')}</box></form>`;

const shop = useShop({
  registry: (built) =>
    withModule(withNotes(built, FILES), 'Acme_Later', { 'view/base/ui_component/edit.xml': LATER }),
});
let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop, [RESOURCE]);
});

async function children(given: Meta = {}, namespace = 'edit') {
  meta = given;
  return (await loadLayout(admin, namespace)).root.children;
}

describe('the merge', () => {
  it('ranks tag defaults, the extended file, earlier files, later files and meta, matching children by name', async () => {
    const nodes = await children({ five: metaNode({ label: 'meta' }) });
    const labels = ['one', 'two', 'three', 'four', 'five'].map((name) => nodes[name].config.label);
    expect(labels).toEqual(['tag', 'base', 'earlier', 'later', 'meta']);
    expect(nodes.four.type).toBe('box');
  });

  it('lets XML beat meta under reverseMetadataMerge', async () => {
    expect((await children({ five: metaNode({ label: 'meta' }) }, 'reversed')).five.config.label).toBe(
      'base',
    );
  });

  it('lets the first argument beat settings, and renames settings', async () => {
    const { styles } = await children();
    expect(styles).toMatchObject({
      dataScope: 'note',
      config: { label: 'argument', template: 'attribute', addbefore: '$' },
    });
  });

  it('drops a node only for data/disabled', async () => {
    const { dropped, greyed } = await children();
    expect(dropped).toBeUndefined();
    expect(greyed.config).toMatchObject({ disabled: true, componentDisabled: true });
  });

  it("gives a field its element's defaults and settings, also a field from meta", async () => {
    const { volume, added } = await children({
      added: metaNode({ componentType: 'slot', formElement: 'dial' }),
    });
    expect(volume.config).toMatchObject({ component: 'Acme_Notes/js/dial', step: 5 });
    expect(added.config.component).toBe('Acme_Notes/js/dial');
  });

  it('finds a name from meta inside containers, and refuses a new one without componentType', async () => {
    expect((await children({ inner: metaNode({ label: 'x' }) })).group.children.inner.config.label).toBe('x');
    await expect(children({ stray: metaNode({}) })).rejects.toThrow('Give it a componentType');
  });

  it('is shown by ui:explain with the files that made each node', async () => {
    meta = {};
    const { output } = await shop.command('ui:explain', ['edit']);
    expect(output).toMatch(
      /four <box>\n.*base\.xml:\d+\n.*Acme_Notes.*edit\.xml:\d+\n.*Acme_Later.*edit\.xml:1\n/,
    );
  });
});

describe('a form', () => {
  it('has its root doubled, and its source beside it', async () => {
    const { types, root, source } = await loadLayout(admin, 'edit');
    expect(types.box).toEqual({ provider: 'edit.source', deps: ['edit.source'] });
    expect(root.children.source).toBeUndefined();
    expect(source.config).toMatchObject({
      params: { namespace: 'edit' },
      submit_url: '/admin/notes/note/save',
    });
  });

  it('reads its record by id, a new one from the empty key, and otherwise a row of items', async () => {
    const dataFor = async (params: object) => (await loadLayout(admin, 'edit', params)).source.config.data;
    records = { 5: { title: 'five' }, '': { title: 'new' }, items: [{ id: 6 }] };
    expect(await dataFor({ note: 5 })).toEqual({ title: 'five' });
    expect(await dataFor({})).toEqual({ title: 'new' });
    expect(await dataFor({ note: 6 })).toEqual({ general: { id: 6 } });
  });

  it('runs each modifier once, in order, and refuses one without a sortOrder', async () => {
    expect((await children()).trail.config.label).toBe('ab');
    const pool = new Pool({ modifiers: { lost: { class: 'X', sortOrder: 0 } } } as any);
    expect(() => pool.modifiers()).toThrow('"lost" needs a class and a sortOrder');
  });

  it('holds the HTML of a block, unless the role may not see it', async () => {
    const { open, secret } = await children();
    expect(open.config).toMatchObject({ content: 'Hello ${ 1 + 1 }', __disableTmpl: { content: true } });
    expect(secret).toBeUndefined();
  });

  it('keeps ${ } live only where XML wrote it or meta opts in', async () => {
    records = { '': { title: '${ 1 }' } };
    const fromMeta = { label: '${ $.provider }:a', imports: { b: '${ 2 }' }, list: [{ '${ 3 }': 1 }] };
    const nodes = await children({
      inner: metaNode({ ...fromMeta, own: '${ 4 }', __disableTmpl: { own: false } }),
    });
    const inner = nodes.group.children.inner.config;
    expect(inner.__disableTmpl).toEqual({ label: true, list: true, own: false });
    expect(inner.imports.__disableTmpl).toEqual({ b: true });
    const { source } = await loadLayout(admin, 'edit');
    expect(source.config.__disableTmpl).toEqual({ data: true });
    expect(source.config.data).toEqual({ title: '${ 1 }' });
  });

  it('prints the buttons that the role may use, in order', async () => {
    const html = await admin.html('/admin/notes/note/edit');
    expect([...html.matchAll(/ id="(back|save|new|hidden|audit)"/g)].map(([, id]) => id)).toEqual([
      'back',
      'save',
      'new',
    ]);
  });
});
