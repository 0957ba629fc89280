import { describe, expect, it } from 'vitest';
import type { ViewXmlFile } from '#framework/module';
import { parseXml } from '#framework/xml';
import { LayoutMerger } from '../merge/LayoutMerger';
import { flatten, type LayoutNode } from '../merge/LayoutNode';

function file(path: string, xml: string, owner: Partial<ViewXmlFile> = {}): ViewXmlFile {
  const source =
    xml.startsWith('<page') || xml.startsWith('<layout') ? xml : `<page><body>${xml}</body></page>`;
  const name = `${owner.theme ?? owner.module ?? 'A_A'}/${path}`;
  return {
    kind: 'layout',
    area: 'frontend',
    module: 'A_A',
    path,
    file: name,
    root: parseXml(source, name),
    ...owner,
  };
}

function outline(nodes: readonly LayoutNode[]): string {
  return nodes
    .map((node) => node.name + (node.children.length ? `(${outline(node.children)})` : ''))
    .join(' ');
}

const root = (inside: string) => `<container name="root">${inside}</container>`;
const intoRoot = (...names: string[]) =>
  `<referenceContainer name="root">${names.map((name) => `<block name="${name}"/>`).join('')}</referenceContainer>`;
const merge = (files: ViewXmlFile[], handles = ['default'], themes: string[] = []) =>
  new LayoutMerger(files, 'frontend', themes).merge(handles);
const layoutOf = (...bodies: string[]) => merge(bodies.map((body) => file('default.xml', body)));
const treeOf = (...bodies: string[]) => outline(layoutOf(...bodies).roots);
const nodeOf = (name: string, ...bodies: string[]) =>
  flatten(layoutOf(...bodies).roots).find((node) => node.name === name);

describe('the stream of files', () => {
  it('is ordered by handle first and file second', () => {
    const files = [
      file('default.xml', root('')),
      file('view.xml', intoRoot('module-view')),
      file('default.xml', intoRoot('theme-default'), { theme: 'T/t' }),
    ];
    expect(outline(merge(files, ['default', 'view'], ['T/t']).roots)).toBe('root(theme-default module-view)');
  });

  it('emits an included handle once, before the including file, wherever the tag stands', () => {
    const files = [
      file('default.xml', root('')),
      file('view.xml', `<page><body>${intoRoot('own')}</body><update handle="shared"/></page>`),
      file('shared.xml', `<page><update handle="view"/><body>${intoRoot('first')}</body></page>`),
      file('shared.xml', intoRoot('second'), { module: 'B_B' }),
    ];
    expect(outline(merge(files, ['default', 'view', 'shared']).roots)).toBe('root(first second own)');
  });

  it('lets an override take the position of the file that it replaces', () => {
    const files = [
      file('default.xml', root('')),
      file('default.xml', intoRoot('b'), { module: 'B_B' }),
      file('default.xml', intoRoot('c'), { module: 'C_C' }),
      file('default.xml', intoRoot('parent'), { module: 'B_B', theme: 'T/parent' }),
      file('default.xml', intoRoot('parent-c'), { module: 'C_C', theme: 'T/parent' }),
      file('override/base/default.xml', intoRoot('new-b'), { module: 'B_B', theme: 'T/child' }),
      file('override/theme/T/parent/default.xml', intoRoot('new-parent'), {
        module: 'B_B',
        theme: 'T/child',
      }),
    ];
    expect(outline(merge(files, ['default'], ['T/parent', 'T/child']).roots)).toBe(
      'root(new-b c new-parent parent-c)',
    );
  });

  it('refuses an override with no target', () => {
    const files = [file('override/base/nothing.xml', '', { theme: 'T/t' })];
    expect(() => merge(files, [], ['T/t'])).toThrow(
      'T/t/override/base/nothing.xml:1: A_A has no nothing.xml',
    );
  });

  it('takes the last page layout, lets an includer beat what it includes, and the controller beat both', () => {
    const pageLayouts = ['one', 'two', 'three'].map((name) =>
      file(`${name}.xml`, `<layout><container name="${name}"/></layout>`, { kind: 'page_layout' }),
    );
    const files = [
      ...pageLayouts,
      file('view.xml', '<page layout="two"><update handle="shared"/></page>'),
      file('shared.xml', '<page layout="one"/>'),
    ];
    const merger = new LayoutMerger(files, 'frontend', []);
    expect(outline(merger.merge(['view']).roots)).toBe('two');
    expect(outline(merger.merge(['view'], 'three').roots)).toBe('three');
  });

  it('shares one merged layout between pages that differ only in handles without files', () => {
    const merger = new LayoutMerger([file('default.xml', root(''))], 'frontend', []);
    expect(merger.merge(['default', 'view_id_1'])).toBe(merger.merge(['default', 'view_id_2']));
  });
});

describe('references', () => {
  it('resolve by name alone, and may come before the declaration', () => {
    const early =
      '<referenceBlock name="box"><block name="a"/></referenceBlock><referenceContainer name="b" remove="true"/>';
    expect(treeOf(early, root('<container name="box"/><block name="b"/>'))).toBe('root(box(a))');
  });

  it('ignore ifconfig, cacheable, as, before and after', () => {
    const reference =
      '<referenceBlock name="b" template="new" ifconfig="x/y/z" cacheable="false" as="z" before="-"/>';
    const bodies = [root('<block name="a"/><block name="b" template="old"/>'), reference];
    expect(treeOf(...bodies)).toBe('root(a b)');
    expect(nodeOf('b', ...bodies)).toMatchObject({ alias: 'b' });
    expect(nodeOf('b', ...bodies)?.attributes).toEqual({ name: 'b', template: 'new' });
  });

  it('replace htmlClass and do not append to it', () => {
    const bodies = [
      root('<container name="c" htmlTag="div" htmlClass="a"/>'),
      '<referenceContainer name="c" htmlClass="b"/>',
    ];
    expect(nodeOf('c', ...bodies)?.attributes['htmlClass']).toBe('b');
  });

  it('merge array arguments by item, keep their order, and cannot clear them', () => {
    const list = (items: string) =>
      `<arguments><argument name="list" xsi:type="array">${items}</argument></arguments>`;
    const item = (name: string, text: string) => `<item name="${name}" xsi:type="string">${text}</item>`;
    const node = nodeOf(
      'a',
      root(`<block name="a">${list(item('x', '1') + item('y', '2'))}</block>`),
      `<referenceBlock name="a">${list(item('z', '3') + item('x', '9'))}</referenceBlock>`,
      `<referenceBlock name="a">${list('')}</referenceBlock>`,
    );
    expect(node?.arguments[0]?.children.map((child) => child.attributes['name'] + child.text)).toEqual([
      'x9',
      'y2',
      'z3',
    ]);
  });

  it('to a missing name orphan their children, unless a move rescues one', () => {
    const lost =
      '<referenceContainer name="gone"><block name="a"/><container name="b"/></referenceContainer>';
    expect(treeOf(root(''), lost, '<move element="a" destination="root"/>')).toBe('root(a)');
  });
});

describe('before and after', () => {
  const order = (...attributes: string[]) =>
    treeOf(root(attributes.map((own, index) => `<block name="${'abcd'[index]}" ${own}/>`).join('')));

  it('put the last declared before="-" first, and the last declared after="-" last', () => {
    expect(order('after="-"', 'after="-"', 'before="-"', 'before="-"')).toBe('root(d c a b)');
  });
  it('put the last declared after="x" next to x', () => {
    expect(order('', '', 'after="a"', 'after="a"')).toBe('root(a d c b)');
  });
  it('let a sibling that is still waiting go first', () => {
    expect(order('after="b"', 'after="c"', '')).toBe('root(c b a)');
  });
  it('are a sequence of moves and no solver, so a later move can part a pair', () => {
    expect(order('', 'before="a"', 'before="a"')).toBe('root(b c a)');
    expect(order('after="b"', 'after="a"')).toBe('root(b a)');
  });
  it('prefer after to before, and an alias to a name', () => {
    expect(order('', '', 'before="a" after="a"')).toBe('root(a c b)');
    expect(order('as="x"', 'as="a"', 'before="a"')).toBe('root(a c b)');
  });
  it('leave a child in place when its sibling is missing, and note it', () => {
    const layout = layoutOf(root('<block name="a"/><block name="b" before="nobody"/>'));
    expect(outline(layout.roots)).toBe('root(a b)');
    expect(layout.problems).toMatchObject([{ kind: 'sibling', name: 'nobody', line: 1 }]);
  });
  it('still anchor on a sibling that is removed later', () => {
    const blocks = '<block name="a"/><block name="b"/><block name="c" after="a"/>';
    expect(treeOf(root(blocks), '<referenceBlock name="a" remove="true"/>')).toBe('root(c b)');
  });
});

describe('move and remove', () => {
  const page = root('<block name="a"/><block name="b"/><container name="box"><block name="c"/></container>');

  it('run moves in the order that the elements were declared, and only the last of each', () => {
    const moves =
      '<move element="b" destination="box"/><move element="a" destination="c"/><move element="a" destination="box"/>';
    expect(treeOf(page, moves)).toBe('root(box(c a b))');
  });
  it('detach what is moved to a missing destination: a block goes, a container becomes a root', () => {
    expect(treeOf(page, '<move element="a" destination="x"/><move element="box" destination="x"/>')).toBe(
      'root(b) box(c)',
    );
  });
  it('refuse a move into its own subtree', () => {
    expect(() => treeOf(page, '<move element="box" destination="c"/>')).toThrow('"box" cannot go into "c"');
  });
  it('keep a child that is moved out of a removed parent', () => {
    const change =
      '<referenceContainer name="box" remove="true"/><move element="c" destination="root" before="b"/>';
    expect(treeOf(page, change)).toBe('root(a c b)');
  });
  it('let remove="false" cancel a removal, but neither "0" nor a new declaration', () => {
    const removal = '<referenceBlock name="a" remove="true"/>';
    expect(treeOf(page, removal, '<referenceBlock name="a" remove="false"/>')).toBe('root(a b box(c))');
    expect(treeOf(page, removal, '<referenceBlock name="a" remove="0"/>')).toBe('root(b box(c))');
    expect(treeOf(page, removal, intoRoot('a'))).toBe('root(b box(c))');
  });
  it('give a moved element its name as alias when its own is taken', () => {
    const aliased = root(
      '<block name="a" as="x"/><container name="box"><block name="c" as="x"/></container>',
    );
    expect(nodeOf('a', aliased, '<move element="a" destination="box"/>')?.alias).toBe('a');
  });
  it('record who added, moved and removed a node', () => {
    const { removed } = layoutOf(
      page,
      '<move element="a" destination="box"/>\n<referenceBlock name="a" remove="1"/>',
    );
    expect(removed[0]?.history.map(({ action, line }) => action + line)).toEqual([
      'added1',
      'moved1',
      'removed2',
    ]);
  });
});

describe('a repeated name', () => {
  const page = root('<block name="a" template="old"><block name="child"/></block><container name="box"/>');

  it('under the same parent keeps its slot and loses its settings and descendants', () => {
    expect(treeOf(page, intoRoot('a'))).toBe('root(a box)');
    expect(nodeOf('a', page, intoRoot('a'))?.attributes).toEqual({ name: 'a' });
  });
  it('under another parent takes its earlier children along', () => {
    expect(treeOf(page, '<referenceContainer name="box"><block name="a"/></referenceContainer>')).toBe(
      'root(box(a(child)))',
    );
  });
});

it('leaves a second child with a taken alias unattached', () => {
  expect(treeOf(root('<block name="a" as="x"/><block name="b" as="x"/>'))).toBe('root(a)');
});

it('prints parentless containers and head blocks, but no other parentless block', () => {
  expect(treeOf('<container name="a"/><block name="b"/><block name="require.js"/>')).toBe('a require.js');
});

it('refuses a wrapper that is not allowed or has no tag', () => {
  expect(() => treeOf('<container name="a" htmlTag="span"/>')).toThrow('A container cannot be a <span>');
  expect(() => treeOf('<container name="a" htmlClass="x"/>')).toThrow('needs an htmlTag');
});

describe('the head', () => {
  const headOf = (...pages: string[]) => layoutOf(...pages.map((inside) => `<page>${inside}</page>`)).head;

  it('applies remove at the very end, so an asset cannot be added back', () => {
    const head = headOf(
      '<head><css src="a.css"/><remove src="a.css"/></head>',
      '<head><css src="a.css"/><css src="b.css"/></head>',
    );
    expect([...head.assets.keys()]).toEqual(['b.css']);
  });
  it('sorts by order only within one head element, and a repeat keeps its first position', () => {
    const head = headOf(
      '<head><css src="b.css" order="20"/><css src="a.css" order="10"/></head>',
      '<head><css src="c.css" order="1"/><css src="a.css" media="print" order="5"/></head>',
    );
    expect([...head.assets.keys()]).toEqual(['a.css', 'b.css', 'c.css']);
    expect(head.assets.get('a.css')?.attributes['media']).toBe('print');
  });
  it('accumulates body classes, and an empty one discards them all', () => {
    const withClass = (value: string) => `<body><attribute name="class" value="${value}"/></body>`;
    expect(headOf(withClass('a'), withClass('b')).bodyClasses).toEqual(['a', 'b']);
    expect(headOf(withClass('a'), withClass(''), withClass('b')).bodyClasses).toEqual([]);
  });
  it('removes another attribute for good when one value is empty', () => {
    const withId = (value: string) => `<html><attribute name="id" value="${value}"/></html>`;
    expect(headOf(withId('a'), withId('b')).attributes.html.get('id')).toBe('b');
    expect(headOf(withId('a'), withId(''), withId('b')).attributes.html.has('id')).toBe(false);
  });
});
