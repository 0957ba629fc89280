import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { packageDirectory } from '#testing/database';
import { createProject, runCerise, writeFiles } from '#testing/server';
import { acceptOriginals, auditTheme } from '../../theme/auditTheme';
import { overrideTemplate } from '../../theme/overrideTemplate';
import { findModules, loadProject } from '../loadProject';
import { migrations, translationFiles } from '../sources';
import { switchModules } from '../switchModules';
import { viewFiles } from '../viewFiles';

const created: string[] = [];
afterAll(() => created.forEach((directory) => rmSync(directory, { recursive: true })));

function projectWith(files: Record<string, string>) {
  created.push(createProject(files));
  return created.at(-1) ?? '';
}
const load = (files: Record<string, string>) => loadProject(packageDirectory, projectWith(files));
const moduleXml = (name: string, ...sequence: string[]) =>
  `<config><module name="Acme_${name}"><sequence>${sequence.map((other) => `<module name=${other}/>`).join('')}</sequence></module></config>`;
const extension = (name: string, ...sequence: string[]) => ({
  [`extensions/Acme/${name}/etc/module.xml`]: moduleXml(name, ...sequence),
});
const own = (project: ReturnType<typeof load>) => project.modules.filter((module) => !module.isCore);

describe('modules', () => {
  it('load after the core and after their sequence, from folders and from npm packages', () => {
    const project = load({
      ...extension('A', '"Acme_Packaged"', '"Magento_Store"', '"Acme_Absent" optional="true"'),
      ...extension('B'),
      'package.json': '{ "dependencies": { "@acme/packaged": "1", "acme-theme": "1" } }',
      'node_modules/@acme/packaged/etc/module.xml': moduleXml('Packaged'),
      'node_modules/acme-theme/theme.xml': '<theme id="Acme/packaged"><parent>Magento/luma</parent></theme>',
    });
    expect(project.modules.slice(-3).map((module) => module.name)).toEqual([
      'Acme_Packaged',
      'Acme_A',
      'Acme_B',
    ]);
    expect(project.themes).toMatchObject([{ id: 'Acme/packaged', parent: 'Cerise/base' }]);
  });

  it('leave out a disabled theme until it is chosen, and refuse a child of one', () => {
    const parent = { 'themes/Acme/off/theme.xml': '<theme disabled="true"/>' };
    const child = { 'themes/Acme/child/theme.xml': '<theme><parent>Acme/off</parent></theme>' };
    expect(load(parent).themes).toEqual([]);
    expect(load({ ...parent, 'cerise.json': '{ "themes": { "Acme/off": true } }' }).themes).toHaveLength(1);
    expect(() => load({ ...parent, ...child })).toThrow(
      'Acme/child needs the theme Acme/off, which is disabled.',
    );
  });

  it('refuse a second theme with the same id', () => {
    const theme = '<theme id="Acme/autumn"/>';
    expect(() =>
      load({ 'themes/Acme/autumn/theme.xml': theme, 'themes/Acme/copy/theme.xml': theme }),
    ).toThrow('themes/Acme/copy/theme.xml:1: Acme/autumn is also declared in themes/Acme/autumn/theme.xml.');
  });

  it.each([
    ['cerise.json', '{ "modules": { "Acme_A": "false" } }', 'modules.Acme_A must be true or false'],
    ['cerise.json', '{ "themes": ["Acme/a"] }', 'themes must look like'],
    ['cerise.json', 'null', 'cerise.json must hold an object'],
    ['package.json', '{ "dependencies": ', 'package.json is not valid JSON'],
  ])('name what is wrong with a %s of %s', (file, content, problem) => {
    expect(() => load({ [file]: content })).toThrow(problem);
  });

  it('are refused with a cycle or with a dependency that is missing', () => {
    expect(() => load({ ...extension('A', '"Acme_B"'), ...extension('B', '"Acme_A"') })).toThrow(
      'Acme_A -> Acme_B -> Acme_A',
    );
    expect(() => load(extension('A', '"Cerise_Stor"'))).toThrow(
      'extensions/Acme/A/etc/module.xml:1: Acme_A needs Cerise_Stor, which is not installed. Did you mean "Cerise_Store"?',
    );
  });

  it('cannot be switched against their dependencies', async () => {
    const directory = projectWith({
      ...extension('A'),
      ...extension('B', '"Acme_A"'),
      ...extension('C', '"Acme_B"'),
    });
    const modules = () => findModules(packageDirectory, directory);
    expect(() => switchModules(modules(), ['Acme_A'], false)).toThrow('module:disable Acme_A Acme_B Acme_C');

    const variables = { CERISE_PROJECT_DIR: directory };
    expect((await runCerise(['module:disable', 'Acme_B', 'Acme_C'], variables)).exitCode).toBe(0);
    expect((await runCerise(['module:status'], variables)).stdout).toMatch(
      /Acme_B +disabled +extensions\/Acme\/B/,
    );
    expect(() => switchModules(modules(), ['Acme_C'], true)).toThrow('module:enable Acme_C Acme_B');
  });

  it('give their base and area layouts interleaved by module', () => {
    const layouts = ['A', 'B'].flatMap((name) =>
      ['frontend', 'base'].map((area) => `extensions/Acme/${name}/view/${area}/layout/x.xml`),
    );
    const project = load({
      ...extension('A'),
      ...extension('B'),
      ...Object.fromEntries(layouts.map((path) => [path, ''])),
    });
    const order = viewFiles(project, own(project), 'layout').map((file) => `${file.module} ${file.area}`);
    expect(order).toEqual(['Acme_A base', 'Acme_A frontend', 'Acme_B base', 'Acme_B frontend']);
  });

  it("bring migrations, which follow the core's", () => {
    const project = load({
      ...extension('A'),
      'extensions/Acme/A/Setup/migrations/0001_x/migration.sql': 'SELECT 1',
    });
    expect(migrations(project, project.modules).at(-1)).toEqual({ name: 'Acme_A/0001_x', sql: 'SELECT 1' });
  });

  it('bring translations, and a bad row is named', () => {
    const phrases = (csv: string) => {
      const project = load({ ...extension('A'), 'extensions/Acme/A/i18n/nl_NL.csv': csv });
      return translationFiles(project, own(project))[0]?.phrases;
    };
    expect(phrases('\uFEFF"Hello, ""you""",Hallo\r\n\r\nBye,Dag,module,Acme_A\r\n')).toEqual({
      'Hello, "you"': 'Hallo',
      Bye: 'Dag',
    });
    expect(() => phrases('A,B\nHello;Hallo\n')).toThrow(
      'nl_NL.csv:2: A row needs a phrase and its translation',
    );
  });
});

describe('a template override', () => {
  const original = 'extensions/Acme/A/view/frontend/templates/note.tsx';
  const source = `import { __ } from 'cerise-commerce/framework/i18n';
import type { Props } from './props';
export default function Note({ text }: Props) {
  return <p>{__(text)}</p>;
}
`;
  const setUp = () => {
    const project = load({
      ...extension('A'),
      [original]: source,
      'extensions/Acme/A/view/frontend/templates/props.ts': 'export interface Props { text: string }',
      'themes/Acme/dark/theme.xml': '<theme/>',
    });
    const [theme] = project.themes;
    if (!theme) throw new Error('The theme was not found.');
    return { project, theme, copy: overrideTemplate(project, theme, 'Acme_A::note.phtml') };
  };

  it('is audited against the original that it was made from', () => {
    const { project, theme, copy } = setUp();
    expect(auditTheme(project, theme)).toEqual([]);
    writeFiles(project.directory, { [original]: source.replaceAll('p>', 'div>') });
    const [finding] = auditTheme(project, theme);
    expect(finding).toContain(`${copy}: its original has changed.`);
    expect(finding).toContain('+  return <div>{__(text)}</div>;');
    acceptOriginals(project, theme);
    expect(auditTheme(project, theme)).toEqual([]);
  });

  it('fails the type check when it asks for props that the original does not get', async () => {
    const { project, theme, copy } = setUp();
    overrideTemplate(project, theme, 'Magento_Theme::html/title');
    const typeCheck = () => runCerise(['typecheck'], { CERISE_PROJECT_DIR: project.directory });
    expect(await typeCheck()).toMatchObject({ exitCode: 0, stdout: '' });

    const wrong = readFileSync(join(project.directory, copy), 'utf8').replace(
      ': Props',
      ': Props & { extra: number }',
    );
    writeFiles(project.directory, { [copy]: wrong });
    const { exitCode, stdout } = await typeCheck();
    expect(exitCode).toBe(1);
    expect(stdout).toContain('Acme/dark/Acme_A/note.tsx');
    expect(stdout).toContain("'extra' is missing");
  });
});
