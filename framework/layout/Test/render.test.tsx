import { describe, expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { Controller, session, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block, fragment, page, rawHtml, themed } from '#framework/layout';
import type { Registry } from '#framework/module';
import { useShop } from '#testing/shop';
import { withModule, withTheme } from '#testing/withModule';

class Show extends Controller {
  execute(request: HttpRequest) {
    const handle = request.param('case') ?? '';
    const only = request.param('only');
    if (only) return fragment(['default', handle], only);
    return page({
      handles: [handle],
      entityHandles: { sku: request.param('sku') ?? '' },
      pageLayout: 'empty',
    });
  }
}
class Preset extends Block {
  static template = 'from-class';
}
class Prepared extends Preset {
  prepare() {
    this.template = 'from-prepare';
  }
}
class Greeter extends Block {
  static template = 'data';
  greetings: string[] = [];
  greet(first: string, second: string) {
    this.greetings.push(`${first} ${second}`);
  }
  load() {
    return { greetings: this.greetings };
  }
}
class Broken extends Preset {
  load(): object {
    throw new Error('This block is broken on purpose.');
  }
}
class Nosy extends Preset {
  async load() {
    return { name: (await session()).get('name') };
  }
}
class Helper {
  concat(first: string, second: string) {
    return first + second;
  }
  update(value: string) {
    return value.toUpperCase();
  }
  toOptionArray() {
    return [{ value: 1, label: 'One' }];
  }
}

const says = (text: string) => () => `[${text}]`;
const Card = says('module card');
const ThemedCard = themed(Card);
const PRESET = 'class="Acme\\Demo\\Block\\Preset"';
const argument = (name: string, value: string) =>
  `<argument name="${name}" xsi:type="string">${value}</argument>`;
const templateArgument = `<arguments>${argument('template', 'from-argument')}</arguments>`;
const inMain = (inside: string) =>
  `<page><body><referenceContainer name="main"><container name="stage" htmlTag="section" htmlId="stage">${inside}</container></referenceContainer></body></page>`;
const text = (name: string, extra = '') => `<block name="${name}" template="Acme_Demo::name" ${extra}/>`;

const CASES: Record<string, string> = {
  precedence: `
    <block ${PRESET}/>
    <block ${PRESET}>${templateArgument}</block>
    <block ${PRESET} template="from-attribute.phtml">${templateArgument}</block>
    <block class="Acme\\Demo\\Block\\Prepared" template="from-attribute"/>
    <block class="Acme\\Demo\\Block\\Prepared"><action method="setTemplate">${argument('x', 'from-action')}</action></block>`,
  empty: `<container name="hollow" htmlTag="div">${text('hidden')}<block name="bare">${text('inner')}</block></container>
    <referenceBlock name="hidden" display="false"/>`,
  tabs: `<block template="Acme_Demo::tabs">${text('one', 'group="tabs"')}${text('two', 'group="tabs" before="-" as="second"')}</block>`,
  conditions: `${text('on', 'ifconfig="general/locale/code"')}${text('off', 'ifconfig="no/such/flag" cacheable="false"')}
    ${text('secret', 'aclResource="Acme_Demo::secret"')}<container name="box" ifconfig="no/such/flag">${text('boxed')}</container>`,
  actions: `<block class="Acme\\Demo\\Block\\Greeter">
    <action method="greet">${argument('second', 'a')}${argument('first', 'b')}</action>
    <action method="greet" ifconfig="no/such/flag">${argument('x', 'never')}</action>
    <action method="greet">${argument('x', 'c')}${argument('y', 'd')}</action></block>`,
  types: `<block template="Acme_Demo::data"><arguments>
    <argument name="s" xsi:type="string" translate="true">Hello</argument>
    <argument name="base" xsi:type="string">{{baseUrl}}x</argument>
    <argument name="n" xsi:type="number">1.5</argument>
    <argument name="b" xsi:type="boolean">0</argument>
    <argument name="z" xsi:type="null"/>
    <argument name="a" xsi:type="array"><item name="i" xsi:type="string">x<updater>Acme\\Demo\\Model\\Helper</updater></item></argument>
    <argument name="u" xsi:type="url" path="demo/*/*"><param name="id">7</param></argument>
    <argument name="o" xsi:type="options" model="Acme\\Demo\\Model\\Helper"/>
    <argument name="h" xsi:type="helper" helper="Acme\\Demo\\Model\\Helper::concat"><param name="a">x</param><param name="b">y</param></argument>
    </arguments></block>`,
  hidden_private: `${text('private', 'cacheable="false"')}<referenceBlock name="private" display="false"/>`,
  removed_private: `${text('private', 'cacheable="false"')}<referenceBlock name="private" remove="true"/>`,
  broken: `${text('before')}<block class="Acme\\Demo\\Block\\Broken"/>${text('after')}`,
  nosy: '<block class="Acme\\Demo\\Block\\Nosy"/>',
  nosy_private: '<block class="Acme\\Demo\\Block\\Nosy" cacheable="false"/>',
  themes: ['area', 'parent', 'child', 'list', 'hello']
    .map((name) => `<block template="Acme_Demo::${name}"/>`)
    .join(''),
  markup: '<block template="Acme_Demo::markup"/>',
};

function registry(built: Registry): Registry {
  const layouts = Object.entries(CASES).map(([name, xml]) => [
    `view/frontend/layout/${name}.xml`,
    inMain(xml),
  ]);
  const simple = [
    'from-class',
    'from-argument',
    'from-attribute',
    'from-prepare',
    'from-action',
    'parent',
    'child',
  ];
  const module = withModule(built, 'Acme_Demo', {
    'etc/frontend/routes.xml':
      '<config><router id="standard"><route id="demo" frontName="try"><module name="Acme_Demo"/></route></router></config>',
    'Controller/Page/Show.ts': Show,
    'Model/Helper.ts': Helper,
    ...Object.fromEntries(
      [Preset, Prepared, Greeter, Broken, Nosy].map((type) => [`Block/${type.name}.ts`, type]),
    ),
    ...Object.fromEntries(layouts),
    'view/frontend/layout/demo_page_show_sku_a%2Fb.xml': inMain(text('entity')),
    'view/base/templates/area.tsx': says('base area'),
    ...Object.fromEntries(simple.map((name) => [`view/frontend/templates/${name}.tsx`, says(name)])),
    'view/frontend/templates/area.tsx': says('frontend area'),
    'view/frontend/templates/card.tsx': Card,
    'view/frontend/templates/list.tsx': () => <ThemedCard />,
    'view/frontend/templates/hello.tsx': () => `[${__('Hello')} ${__('Bye %1', '%1')}]`,
    'view/frontend/templates/name.tsx': ({ block, suffix = '' }: any) => `[${block.name}${suffix}]`,
    'view/frontend/templates/data.tsx': ({ block: _block, ...data }: any) => rawHtml(JSON.stringify(data)),
    'view/frontend/templates/markup.tsx': () => [rawHtml('<b>$&</b>'), '<i>'],
    'view/frontend/templates/tabs.tsx': ({ block }: any) => [
      block.group('tabs').map((tab: any) => tab.content),
      block.children(),
      block.child('second', { suffix: '!' }),
    ],
    'i18n/nl_NL.csv': { Hello: 'Hallo', 'Bye %1': 'Dag %1' },
  });
  const parent = withTheme(module, 'Acme/parent', 'Cerise/base', {
    'Acme_Demo/templates/parent.tsx': says('parent by parent'),
    'Acme_Demo/templates/child.tsx': says('child by parent'),
    'i18n/nl_NL.csv': { Hello: 'Hoi' },
  });
  return withTheme(parent, 'Acme/child', 'Acme/parent', {
    'Acme_Demo/templates/child.tsx': says('child by child'),
    'Acme_Demo/templates/card.tsx': says('theme card'),
  });
}

function stageOf(html: string): string | undefined {
  return /<section id="stage">(.*)<\/section>/s.exec(html)?.[1];
}

describe('in developer mode', () => {
  const shop = useShop({ registry });
  const fetchCase = (name: string) => shop.visitor().fetch(`/try/page/show/case/${name}`);
  const stage = async (name: string) => stageOf(await (await fetchCase(name)).text());
  const isPublic = async (name: string) =>
    (await fetchCase(name)).headers.get('cache-control')?.startsWith('public');

  it("picks a template by class, argument, attribute, prepare hook and action, in the class's module", async () => {
    expect(await stage('precedence')).toBe(
      '[from-class][from-argument][from-attribute][from-prepare][from-action]',
    );
  });

  it('prints no tag for a container whose children print nothing', async () => {
    expect(await stage('empty')).toBeUndefined();
  });

  it('lists a group in declaration order, and children in their positions', async () => {
    expect(await stage('tabs')).toBe('[one][two][two][one][two!]');
  });

  it('drops a block by ifconfig or ACL, but never a container', async () => {
    expect(await stage('conditions')).toBe('[on][boxed]');
    expect(await isPublic('conditions')).toBe(true);
  });

  it('passes action arguments by position, and runs every action', async () => {
    expect(await stage('actions')).toBe('{"greetings":["a b","c d"]}');
  });

  it('evaluates every argument type', async () => {
    expect(JSON.parse((await stage('types')) ?? '')).toEqual({
      s: 'Hello',
      base: 'http://127.0.0.1:3000/x',
      n: 1.5,
      b: false,
      z: null,
      a: { i: 'X' },
      u: '/try/page/show/id/7',
      o: [{ value: 1, label: 'One' }],
      h: 'xy',
    });
  });

  it('makes the whole page private for a hidden uncacheable block, but not for a removed one', async () => {
    expect(await isPublic('hidden_private')).toBe(false);
    expect(await isPublic('removed_private')).toBe(true);
  });

  it('throws when a cacheable page reads the session', async () => {
    const response = await fetchCase('nosy');
    expect(response.status).toBe(500);
    expect(await response.text()).toContain('A block of a cacheable page read the session');
    expect(await stage('nosy_private')).toBe('[from-class]');
  });

  it('adds entity handles, URL-encoded, and the automatic body classes', async () => {
    const html = await shop.visitor().html('/try/page/show/sku/a%2Fb');
    expect(stageOf(html)).toBe('[entity]');
    expect(html).toContain('class="demo-page-show page-layout-empty');
  });

  it('renders one container by itself', async () => {
    expect(await shop.visitor().html('/try/page/show/case/conditions/only/stage')).toBe('[on][boxed]');
  });

  it('escapes text, and prints raw HTML as it is', async () => {
    expect(await stage('markup')).toBe('<b>$&</b>&lt;i&gt;');
  });

  it("falls back from the store view's theme through its ancestors to the area and the base", async () => {
    expect(await stage('themes')).toBe('[frontend area][parent][child][module card][Hello Bye %1]');
    await shop.run(async () => {
      await saveConfig('design/theme/theme_id', 'Acme/child', { scope: 'stores', scopeId: 1 });
      await saveConfig('general/locale/code', 'nl_NL');
    });
    expect(await stage('themes')).toBe(
      '[frontend area][parent by parent][child by child][theme card][Hoi Dag %1]',
    );
  });

  it('shows template hints when asked', async () => {
    await shop.run(() => saveConfig('dev/debug/template_hints', '1'));
    expect(await stage('markup')).toContain(
      'data-template-hint="Acme_Demo/view/frontend/templates/markup.tsx"',
    );
  });
});

describe('in production', () => {
  const shop = useShop({ registry, mode: 'production' });

  it('leaves out a block that throws, serves the rest, and does not cache the page', async () => {
    await shop.run(() => saveConfig('dev/debug/template_hints', '1'));
    const response = await shop.visitor().fetch('/try/page/show/case/broken');
    expect(response.status).toBe(200);
    expect(response.headers.get('cache-control')).toBe('private, no-store');
    expect(stageOf(await response.text())).toBe('[before][after]');
  });

  it('explains a page: its tree, its templates and why it is private', async () => {
    const { output } = await shop.command('layout:explain', ['/try/page/show/case/hidden_private']);
    const source = 'Acme_Demo/view/frontend/layout/hidden_private.xml:1';
    expect(output).toContain(`Not cacheable, because the block "private" is cacheable="false" (${source})`);
    expect(output).toContain('template Acme_Demo::name = Acme_Demo/view/frontend/templates/name.tsx');
    expect(output).toContain(`added ${source}`);
  });
});
