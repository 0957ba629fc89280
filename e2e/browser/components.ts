import { expect, test } from '#testing/playwright';

export function componentTests() {
  test('classes merge their defaults, reach _super and evaluate their own templates', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const [Element] = await amd('uiElement');
      const Parent = Element.extend({
        defaults: {
          list: [1, 2, 3],
          deep: { a: 1 },
          first: '${ $.second }!',
          second: '${ $.name }',
          templates: { raw: '${ $.name }' },
        },
        join: (...words: string[]) => words.join(),
      });
      const Child = Parent.extend({
        defaults: { list: [9], keyed: { '${ $.ns }': '${ $.$data.join(1, 2) }' } },
        join() {
          return `${this._super()}|${this._super('own')}`;
        },
      });
      const Unnamed = Parent.extend({
        join() {
          return typeof this[['_su', 'per'].join('')];
        },
      });
      const one = Child({ name: 'shop.one', deep: { a: undefined, b: 2 } });
      new Child().list.push(4);
      const { list, deep, first, keyed, templates } = one;
      return { list, deep, first, keyed, templates, leftover: typeof one._super, unnamed: Unnamed().join() };
    });
    expect(seen).toEqual({
      list: [9, 2, 3],
      deep: { a: 1, b: 2 },
      first: 'shop.one!',
      keyed: { shop: '1,2|own' },
      templates: { raw: '${ $.name }' },
      leftover: 'undefined',
      unnamed: 'undefined',
    });
  });

  test("users' text is never evaluated as a template", async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const [app, layout, registry, utils] = await amd(
        'Magento_Ui/js/core/app',
        'uiLayout',
        'uiRegistry',
        'mageUtils',
      );
      const text = '${ 6 * 7 }';
      const config = {
        data: { title: text },
        pulled: 'Title: ${ $.data.title }',
        label: text,
        options: [{ label: text }],
        row: { label: text, __disableTmpl: true },
        __disableTmpl: { label: true, options: true },
      };
      app({ components: { form: { component: 'uiComponent', config } } });
      const made = utils.template({ label: '${ $.$data.text }' }, { text });
      layout([{ parent: 'form', name: 'late', component: 'uiElement', label: text }]);
      const [form, late] = await Promise.all([registry.promise('form'), registry.promise('form.late')]);
      return [
        form.data.title,
        form.pulled,
        form.label,
        form.options[0].label,
        form.row.label,
        late.label,
        made.label,
      ];
    });
    const text = '${ 6 * 7 }';
    expect(seen).toEqual([text, `Title: ${text}`, text, text, text, text, '${ $.$data.text }']);
  });

  test('links carry values between components', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const [Element, registry] = await amd('uiElement', 'uiRegistry');
      const source = Element({
        name: 'source',
        data: { both: 'remote', none: null, flag: true, row: { a: 1 } },
      });
      registry.set('source', source);
      const heard: unknown[] = [];
      const Field = Element.extend({
        defaults: {
          provider: 'source',
          both: 'local',
          none: 'kept',
          out: 'sent',
          tracks: { both: true },
          links: { both: '${ $.provider }:data.both' },
          imports: {
            none: 'source:data.none',
            isOff: '!source:data.flag',
            row: 'source:data.row',
            never: false,
          },
          exports: { out: 'source:data.out' },
          listens: { 'source:data.flag source:data.row': 'hear' },
          modules: { later: 'index = later' },
        },
        hear: (value: unknown) => heard.push(value),
      });
      const field = Field({ name: 'field' });
      const atStart = [
        field.both,
        field.none,
        field.isOff,
        field.row === source.data.row,
        source.data.out,
        heard.length,
      ];

      field.both = 'typed';
      source.set('data.row.a', 2);
      const called = new Promise((resolve) => field.later('answer', resolve));
      const before = field.later();
      registry.set('x', { index: 'later', answer: (resolve: any) => resolve('called') });
      const later = [source.data.both, field.row.a, [...heard], before, await called];

      field.destroy();
      source.set('data.both', 'unheard');
      const orphan = Element({ provider: 'coming' });
      registry.set('coming', source);
      Element({ name: 'kept', size: 1, tracks: { size: true }, statefull: { size: true } }).size = 50;
      const restored = Element({ name: 'kept', size: 1, statefull: { size: true } }).size;
      return { atStart, later, rest: [field.both, field.source === source, orphan.source, restored] };
    });
    expect(seen).toEqual({
      atStart: ['remote', 'kept', false, false, 'sent', 0],
      later: ['typed', 2, [{ a: 2 }], undefined, 'called'],
      rest: ['typed', true, undefined, 50],
    });
  });

  test('the layout names, scopes and orders its nodes', async ({ page }) => {
    const seen = await page.evaluate(async () => {
      const [app, layout, registry] = await amd('Magento_Ui/js/core/app', 'uiLayout', 'uiRegistry');
      const children = {
        b: {
          type: 'leaf',
          sortOrder: '20',
          dataScope: 'b',
          config: { dataScope: 'ignored', deep: { own: 1 } },
        },
        tie: { type: 'leaf', sortOrder: 20, displayArea: 'side' },
        a: { type: 'leaf', sortOrder: 10, deps: ['root.last'] },
        last: { type: 'leaf' },
        first: { type: 'leaf', sortOrder: { before: 'root.a' } },
        off: { type: 'leaf', config: { componentDisabled: true } },
        group: { children: { loose: { type: 'leaf' } } },
        record: { type: 'leaf', isTemplate: true, size: 5 },
      };
      app({
        types: { base: { deep: { typed: 1 } }, leaf: { extends: 'base', component: 'uiElement' } },
        components: { root: { component: 'uiComponent', dataScope: 'data', children } },
      });
      layout([{ parent: 'root', name: 'copy', nodeTemplate: 'root.record' }]);
      await Promise.all(['root.a', 'root.copy', 'root.group.loose'].map((name) => registry.promise(name)));
      await new Promise(
        (resolve) => registry.get('index = end', resolve) ?? registry.set('end', { index: 'end' }),
      );

      const [root, b] = [registry.get('root'), registry.get({ index: 'b', ns: 'root' })];
      const indexes = (list: any[]) => list.map((child) => child.index);
      const order = indexes(root.elems());
      let isSynchronous = false;
      registry.get(['root', 'size = 5'], () => (isSynchronous = true));
      const side = indexes(root.getRegion('side')());
      root.destroy();
      return {
        order,
        side,
        b: [b.name, b.dataScope, b.deep],
        isSynchronous,
        left: indexes(registry.filter('ns = root')),
      };
    });
    expect(seen).toEqual({
      order: ['first', 'a', 'tie', 'b', 'last', 'copy'],
      side: ['tie'],
      b: ['root.b', 'data.b', { own: 1 }],
      isSynchronous: true,
      left: ['loose'],
    });
  });
}
