import { expect, test } from 'vitest';
import { parseXml } from '#framework/xml';
import { buildMenu, type MenuNode } from '../Model/menuTree';

function outline(nodes: MenuNode[]): string {
  const line = ({ attributes, children }: MenuNode) =>
    attributes.title + (children.length ? `(${outline(children)})` : '');
  return nodes.map(line).join(' ');
}

function menu(commands: string, disabled: string[] = []): string {
  return outline(buildMenu([parseXml(`<config><menu>${commands}</menu></config>`, 'menu.xml')], disabled));
}

const add = (name: string, rest = '') => `<add id="A_B::${name}" title="${name}" ${rest}/>`;

test('a missing sortOrder is 0, and a taken one slides to the next free number', () => {
  expect(
    menu(add('a', 'sortOrder="1"') + add('b', 'sortOrder="2"') + add('c', 'sortOrder="1"') + add('d')),
  ).toBe('d a b c');
});

test('update changes and moves an item, and remove takes its subtree', () => {
  const tree = add('a') + add('b', 'parent="A_B::a"') + add('c', 'parent="A_B::b"') + add('d');
  expect(menu(`${tree}<update id="A_B::c" title="C" parent="A_B::d"/>`)).toBe('a(b) d(C)');
  expect(menu(`${tree}<remove id="A_B::b"/>`)).toBe('a d');
});

test('an unknown parent and a second add are reported with file and line', () => {
  expect(() => menu(add('posts') + add('b', 'parent="A_B::post"'))).toThrow(
    'menu.xml:1: There is no menu item "A_B::post". Did you mean "A_B::posts"?',
  );
  expect(() => menu(add('a') + add('a'))).toThrow('is already added at menu.xml:1');
});

test('an item under a disabled module is left out without complaint', () => {
  expect(menu(add('a') + add('b', 'parent="Off_Module::root"'), ['Off_Module'])).toBe('a');
});
