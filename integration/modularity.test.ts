import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packageDirectory } from '#testing/database';
import { privateImports, undeclaredImports } from '#testing/modularity';
import { installedModules } from '#testing/modules';
import { parseFile, typeScriptFiles } from '#testing/surface/syntax';
import { listFiles } from '../server/project/files';
import { findThemes } from '../server/project/loadProject';

const CORE = [
  'app',
  'components',
  'framework',
  'layouts',
  'modules',
  'prisma',
  'server',
  'ui_components',
  'web',
];
const modules = installedModules();
const parse = (file: string, text?: string) => parseFile(join(packageDirectory, file), text);

function problemsIn(files: string[], check: (source: ReturnType<typeof parse>) => string[]): string[] {
  expect(files.length).toBeGreaterThan(0);
  return files.flatMap((file) => check(parse(file)).map((problem) => `${file}: ${problem}`));
}

describe('a module', () => {
  it('has tests that use only the modules that it depends on', () => {
    const tests = typeScriptFiles(packageDirectory, ['modules', 'extensions']).filter((file) =>
      file.includes('/Test/'),
    );
    expect(problemsIn(tests, (source) => undeclaredImports(source, modules))).toEqual([]);
  });

  it('may import an optional dependency, but its tests may not', () => {
    const text =
      "import '#modules/Catalog/Api/Products'; await import('../../SalesRule/Api/CouponManagement');";
    expect(undeclaredImports(parse('modules/AdminOrder/Model/a.ts', text), modules)).toEqual([]);
    expect(undeclaredImports(parse('modules/AdminOrder/Test/a.ts', text), modules)).toEqual([
      '"../../SalesRule/Api/CouponManagement" belongs to Cerise_SalesRule, on which Cerise_AdminOrder does not depend.',
    ]);
  });
});

describe('the examples', () => {
  const files = typeScriptFiles(packageDirectory, ['extensions/Example', 'themes/Example']);

  it('use only public API, of modules that they depend on', () => {
    expect(
      problemsIn(files, (source) => [...privateImports(source), ...undeclaredImports(source, modules)]),
    ).toEqual([]);
  });

  it('would be refused an export without the tag, and a way round the package', () => {
    const text = `import { query, migrate } from 'cerise-commerce/framework/db';
      import Pool from 'cerise-commerce/modules/Shipping/Model/CarrierPool';
      import { sql } from '../../../framework/db';`;
    expect(privateImports(parse('extensions/Example/Any/a.ts', text))).toEqual([
      'migrate of "cerise-commerce/framework/db" is not public.',
      'default of "cerise-commerce/modules/Shipping/Model/CarrierPool" is not public.',
      '"../../../framework/db" must start with "cerise-commerce/".',
    ]);
  });

  it('are off unless they are enabled, and each has a README', () => {
    const examples = modules.filter(({ name }) => name.startsWith('Example_'));
    const isLacking = ({ declaration, directory }: (typeof examples)[number]) =>
      declaration.attributes['disabled'] !== 'true' || !listFiles(directory).includes('README.md');
    expect(examples.filter(isLacking).map(({ name }) => name)).toEqual([]);
  });

  it('are never mentioned by the core', () => {
    const themes = findThemes(packageDirectory).map(({ id }) => id);
    const mention = new RegExp(
      [String.raw`\bExample(_|\\+|/)[A-Z]`, ...themes.filter((id) => id.startsWith('Example/'))].join('|'),
    );
    const mentioning = CORE.flatMap((folder) =>
      listFiles(join(packageDirectory, folder)).map((file) => join(folder, file)),
    )
      .filter((file) => !/\.(webp|png|jpg|woff2)$/.test(file))
      .filter((file) => mention.test(readFileSync(join(packageDirectory, file), 'utf8')));
    expect(mentioning).toEqual([]);
  });
});
