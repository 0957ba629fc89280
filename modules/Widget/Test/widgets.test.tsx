import { beforeAll, describe, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { Block } from '#framework/layout';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { Content } from '../Api/Content';
import WidgetCheck from '../Model/WidgetCheck';

const WIDGETS = String.raw`<widgets xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <widget id="greeting" class="Acme\Hello\Block\Greeting">
    <label>Greeting</label>
    <parameters>
      <parameter name="name" xsi:type="text" required="true"><label>Name</label></parameter>
      <parameter name="signed" xsi:type="select" source_model="Magento\Config\Model\Config\Source\Yesno"/>
      <parameter name="by" xsi:type="text" required="true"><depends><parameter name="signed" value="1"/></depends></parameter>
      <parameter name="days" xsi:type="multiselect"><options>
        <option name="a" value="sat"/><option name="b" value="sun"/></options></parameter>
      <parameter name="fixed" xsi:type="text" visible="false"><value>yes</value></parameter>
      <parameter name="template" xsi:type="select"><options>
        <option name="plain" value="plain.phtml" selected="true"/><option name="loud" value="loud.phtml"/>
      </options></parameter>
    </parameters>
    <containers>
      <container name="content.top"><template name="default" value="plain"/></container>
      <container name="footer"/>
    </containers>
  </widget>
  <widget id="broken" class="Acme\Hello\Block\Broken">
    <label>Broken</label>
    <parameters>
      <parameter name="size" xsi:type="select"/>
      <parameter name="note" xsi:type="text"><depends><parameter name="sise" value="1"/></depends></parameter>
      <parameter name="template" xsi:type="text" visible="false"><value>plian.phtml</value></parameter>
    </parameters>
  </widget>
</widgets>`;

const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Hello', {
      'etc/widget.xml': WIDGETS,
      'Block/Greeting.ts': class Greeting extends Block {},
      'Block/Broken.ts': class Broken extends Block {},
      'view/frontend/templates/plain.tsx': ({ name }) => <div>Hello {name}</div>,
      'view/frontend/templates/loud.tsx': ({ name }) => <div>HELLO {name}</div>,
    }),
});
const render = (html: string) => shop.service(Content, { store: 'default' }).render(html, 'test');
const greeting = (parameters: string) => `{{widget type="Acme\\Hello\\Block\\Greeting" ${parameters}}}`;

let admin;
beforeAll(async () => {
  admin = await signedInAdmin(shop, ['Cerise_Widget::widget_instance']);
  admin.headers['x-form-submit'] = 'stay';
});

describe('content', () => {
  test('prints a widget in place of its paragraph, with its values as text', async () => {
    expect(await render(`<p>${greeting('name="<b>"')}</p>`)).toBe(
      '<div class="widget"><div>Hello &lt;b&gt;</div></div>',
    );
  });

  test('may choose only a declared widget, template or block class', async () => {
    expect(await render(greeting('name=A template="loud.phtml"'))).toContain('HELLO A');
    expect(await render(greeting('name=A template="Cerise_Theme::html/skip"'))).toContain('Hello A');
    expect(await render(String.raw`{{widget type="Cerise\Theme\Block\Html\Footer"}}`)).toBe('');
    expect(await render(String.raw`{{block class="Cerise\Theme\Block\Html\Footer"}}`)).toBe('');
  });

  test('fills in addresses and allowed settings, and does not evaluate what they hold', async () => {
    await shop.run(() => saveConfig('general/store_information/name', '<i>{{store url="x"}}'));
    const html = await render(
      '<a href="{{store direct_url="a.html" _query_p="2"}}"><img src="{{media url="b.png"}}">' +
        '{{config path="general/store_information/name"}}{{config path="general/locale/code"}} {{other}}</a>',
    );
    expect(html).toBe(
      '<a href="/a.html?p=2"><img src="/media/b.png" />&lt;i&gt;{{store url="x"}} {{other}}</a>',
    );
  });

  test('loses what could run, and prints no widget inside an attribute', async () => {
    const html = await render(`<script>x()</script><p onclick="x()" title="${greeting('name=A')}">B</p>`);
    expect(html).toMatch(/^<p title="[^<>"]*">B<\/p>$/);
  });
});

describe("the editor's dialog", () => {
  const build = async (values: object) => {
    const data = { widgetId: 'greeting', parameters: { greeting: values } };
    return (await admin.json('POST', '/admin/admin/widget/buildWidget', data)).body;
  };

  test('writes the parameters that apply, and reads them back', async () => {
    const { data } = await build({ name: 'A "}}', signed: 0, by: 'B', days: ['sat', 'sun'], fixed: 'no' });
    expect(data.id).toBe(greeting(String.raw`name="A \"\}\}" signed="0" days="sat,sun" fixed="yes"`));
    expect(data.parameters.greeting).toMatchObject({ name: 'A "}}', days: ['sat', 'sun'] });
  });

  test.each([
    [{}, 'name'],
    [{ name: 'A', signed: 1 }, 'by'],
    [{ name: 'A', days: ['mon'] }, 'days'],
  ])('refuses %j on the field %s', async (values, name) => {
    expect((await build(values)).fields[0].field).toBe(`parameters.greeting.${name}`);
  });
});

describe('a placed widget', () => {
  const place = (fields: object, values: object = {}) =>
    admin.json('POST', '/admin/admin/widget_instance/save', {
      ...{ title: 'T', widgetId: 'greeting', storeIds: [0], container: 'content.top' },
      parameters: { greeting: { name: 'Placed', ...values } },
      ...fields,
    });

  test('shows on its pages only, and purges only those', async () => {
    const tagsOf = async (path: string) =>
      (await shop.visitor().fetch(path)).headers.get('x-cache-tags')?.split(/[ ,]/) ?? [];
    const [home, other] = [await tagsOf('/'), await tagsOf('/nothing')];
    shop.purged.length = 0;
    await place({ pageTypes: ['cms_index_index'] });

    expect(shop.purged.some((tag) => home.includes(tag))).toBe(true);
    expect(shop.purged.filter((tag) => other.includes(tag))).toEqual([]);
    expect(await shop.visitor().html('/')).toContain('Hello Placed');
    expect(await shop.visitor().html('/nothing')).not.toContain('Hello Placed');
  });

  test.each([
    [{ pageTypes: [] }, {}, 'Choose the pages'],
    [{ pageTypes: ['default'], container: 'content.bottom' }, {}, 'cannot go in this position'],
    [{ pageTypes: ['default'] }, { template: 'loud.phtml' }, 'cannot go in this position'],
    [{ pageTypes: ['default'], storeIds: [77] }, {}, 'Store views: This choice is not available'],
  ])('is refused for %j %j', async (fields, values, message) => {
    expect(JSON.stringify((await place(fields, values)).body)).toContain(message);
  });
});

test('the checker says what is wrong in widget.xml', async () => {
  const mistakes = await shop.run(() => new WidgetCheck().execute().map(({ message }) => message));
  expect(mistakes).toEqual([
    expect.stringContaining('no template "Acme_Hello::plian". Did you mean "Acme_Hello::plain"?'),
    expect.stringContaining('"size" needs <options> or a source_model'),
    expect.stringContaining('Did you mean "size"?'),
  ]);
});
