import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../build/stamp';
import { enabledModules, type Project } from '../project/Project';
import { assertionsDirectory, writeOverrideAssertions } from '../theme/overrideAssertions';

/** Type-checks the server code of extensions and themes, and each override against its original. */
export function typeCheck(project: Project): boolean {
  const require = createRequire(join(project.packageDirectory, 'package.json'));
  const packageFolder = (name: string): string => dirname(require.resolve(`${name}/package.json`));
  const inCore = (path: string): string[] => [join(project.packageDirectory, path)];
  const owners = [...enabledModules(project).filter((module) => !module.isCore), ...project.themes];

  const configFile = join(project.generatedDirectory, 'tsconfig.json');
  const config = {
    extends: inCore('tsconfig.json'),
    compilerOptions: {
      tsBuildInfoFile: join(project.generatedDirectory, 'extensions.tsbuildinfo'),
      typeRoots: [dirname(packageFolder('@types/node'))],
      // The build gives every extension the core's copy of these, so the types must be the core's too.
      paths: {
        'cerise-commerce/framework/*': inCore('framework/*/index.ts'),
        'cerise-commerce/*': inCore('*'),
        react: [packageFolder('@types/react')],
        'react/*': [join(packageFolder('@types/react'), '*')],
        zod: [packageFolder('zod')],
      },
    },
    files: inCore('framework/application/index.ts'),
    include: [assertionsDirectory(project), ...owners.map((owner) => owner.directory)],
    exclude: owners.flatMap(({ directory }) =>
      ['**/Test', '**/web', 'node_modules'].map((path) => join(directory, path)),
    ),
  };
  writeOverrideAssertions(project);
  writeAtomically(configFile, JSON.stringify(config, null, 2));
  const compiler = join(packageFolder('typescript-native'), 'bin/tsc');
  return (
    spawnSync(process.execPath, [compiler, '-p', configFile], { cwd: project.directory, stdio: 'inherit' })
      .status === 0
  );
}
