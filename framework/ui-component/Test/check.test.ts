import { expect, it } from 'vitest';
import { withModule } from '#testing/withModule';
import { checkUiComponents } from '../checkUiComponents';

const DEFINITIONS = `<config>
  <tag name="listing"><setting name="spinner" type="string"/></tag>
  <tag name="dataSource"/><tag name="input"/><tag name="field" variantBy="formElement"/>
  <tag name="column"><setting name="sortable" type="boolean"/></tag>
</config>`;
const SOURCE = '<dataSource name="s"><aclResource>A_B::c</aclResource><dataProvider class="P"/></dataSource>';

function problems(xml: string, disabled: any[] = []) {
  const registry = withModule({ modules: [], etc: [], viewXml: [], themes: [] } as any, 'A_B', {
    'etc/ui_definition.xml': DEFINITIONS,
    'view/adminhtml/ui_component/posts.xml': xml,
    'view/adminhtml/ui_component/common.xml': '<listing abstract="true"/>',
  });
  return checkUiComponents(registry, disabled).map(({ line, problem }) => `${line}: ${problem}`);
}

it('says nothing about a correct file', () => {
  expect(
    problems(`<listing extends="common">${SOURCE}<field name="a" formElement="input"/></listing>`),
  ).toEqual([]);
});

it.each([
  ['<colum name="a"/>', 'There is no UI component "colum". Did you mean "column"?'],
  [
    '<column name="a"><settings><sortible/></settings></column>',
    '<column> has no setting "sortible". Did you mean "sortable"?',
  ],
  ['<column name="a" sortorder="1"/>', '<column> has no attribute "sortorder". Did you mean "sortOrder"?'],
  [
    '<settings><spinner>titel</spinner></settings><column name="title"/>',
    'The spinner waits for "titel", which does not exist. Did you mean "title"?',
  ],
  ['<column/>', '<column> needs the attribute "name".'],
  ['<field name="a"/>', '"a" needs a formElement, such as formElement="input".'],
  ['<field name="a" formElement="imput"/>', 'There is no UI component "imput". Did you mean "input"?'],
])('reports %s once, with its line', (element, problem) => {
  expect(problems(`<listing>${SOURCE}\n${element}</listing>`)).toEqual([`2: ${problem}`]);
});

it('reports a missing or circular base', () => {
  expect(problems('<listing extends="comon"/>')).toEqual([
    '1: There is no file "comon" to extend. Did you mean "common"?',
  ]);
  expect(problems('<listing extends="posts"/>')).toEqual(['1: "posts" extends itself.']);
});

it('reports a data source without a resource', () => {
  const xml = '<listing><dataSource name="s"><dataProvider class="P"/></dataSource></listing>';
  expect(problems(xml)).toEqual(['1: The data source "s" needs its <aclResource>.']);
});

it('reports a file that adds to nothing, unless its component belongs to a disabled module', () => {
  expect(problems('<listing/>')).toEqual(['1: "posts" has no <dataSource>.']);
  expect(problems('<listing/>', [{ path: 'posts.xml' }])).toEqual([]);
});
