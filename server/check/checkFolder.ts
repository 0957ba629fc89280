import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import type { SourceError } from '#framework/xml';
import { compileProject } from '../build/compileProject';
import { OperatorError } from '../OperatorError';
import { readModule, readTheme } from '../project/loadProject';
import { sortModules } from '../project/moduleOrder';
import type { Project } from '../project/Project';
import { checkProject } from './checkProject';

/** The project as it would be with the folder's module or theme installed and enabled. */
function withFolder(project: Project, folder: string): Project {
  if (existsSync(join(folder, 'theme.xml'))) {
    const theme = readTheme(project.directory, folder);
    return { ...project, themes: [...project.themes.filter((other) => other.id !== theme.id), theme] };
  }
  if (!existsSync(join(folder, 'etc/module.xml'))) {
    throw new OperatorError(`${folder} holds neither etc/module.xml nor theme.xml.`);
  }
  const isCore = project.modules.some((other) => other.isCore && other.directory === realpathSync(folder));
  const module = { ...readModule(project.directory, folder, isCore), isEnabled: true };
  return {
    ...project,
    modules: sortModules([...project.modules.filter(({ name }) => name !== module.name), module]),
  };
}

/** The mistakes of the whole project, or of one extension or theme. It builds aside, so a running shop is unaffected. */
export async function checkFolder(project: Project, folder: string | undefined): Promise<SourceError[]> {
  const subject = folder === undefined ? project : withFolder(project, folder);
  const generatedDirectory = realpathSync(mkdtempSync(join(tmpdir(), 'cerise-check-')));
  try {
    const aside = { ...subject, generatedDirectory };
    await compileProject(aside);
    const mistakes = await checkProject(aside);
    if (folder === undefined) return mistakes;
    return mistakes.filter(({ file }) =>
      join(project.directory, file).startsWith(realpathSync(folder) + sep),
    );
  } finally {
    rmSync(generatedDirectory, { recursive: true, force: true });
  }
}
