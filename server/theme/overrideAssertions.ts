import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../build/stamp';
import { displayPath } from '../project/files';
import type { Project } from '../project/Project';
import { overridesOf } from './overrides';

export function assertionsDirectory(project: Project): string {
  return join(project.generatedDirectory, 'overrides');
}

/** For each template override, a file that type-checks only if it accepts the props that the original gets. */
export function writeOverrideAssertions(project: Project): void {
  rmSync(assertionsDirectory(project), { recursive: true, force: true });
  for (const theme of project.themes) {
    for (const { file, original } of overridesOf(project, theme, ['templates'])) {
      const assertion = join(assertionsDirectory(project), theme.id, file.module, file.path);
      const importPath = (path: string): string =>
        JSON.stringify(displayPath(dirname(assertion), join(project.directory, path)).replace(/\.tsx$/, ''));
      const source = [
        `import type { ComponentProps, ReactNode } from 'react';`,
        `import type original from ${importPath(original.file)};`,
        `import override from ${importPath(file.file)};`,
        '',
        `export const template: (props: ComponentProps<typeof original>) => ReactNode = override;`,
      ];
      writeAtomically(assertion, `${source.join('\n')}\n`);
    }
  }
}
