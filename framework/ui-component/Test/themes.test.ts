import { expect, it } from 'vitest';
import { withModule, withTheme } from '#testing/withModule';
import { UiFiles } from '../UiFiles';

const file = (attributes: string) => `<listing ${attributes}/>`;

it("merges a theme's file over its parent's and the module's, for that theme only", () => {
  const empty: any = { modules: [], etc: [], viewXml: [], themes: [], assets: {} };
  const modules = withModule(empty, 'A_B', {
    'etc/ui_definition.xml': '<config><tag name="listing"/></config>',
    'view/base/ui_component/posts.xml': file('component="module" template="module" provider="module"'),
  });
  const parent = withTheme(modules, 'A/parent', 'Cerise/base', {
    'A_B/ui_component/posts.xml': file('component="parent" template="parent"'),
  });
  const registry = withTheme(parent, 'A/child', 'A/parent', {
    'A_B/ui_component/posts.xml': file('component="child"'),
  });

  const values = (theme: string) =>
    new UiFiles(registry, 'frontend', theme).find('posts')?.items.map(({ text }) => text);
  expect(values('A/child')).toEqual(['child', 'parent', 'module']);
  expect(values('Cerise/base')).toEqual(['module', 'module', 'module']);
});
