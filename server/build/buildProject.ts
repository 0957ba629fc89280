import { join } from 'node:path';
import type { Environment } from '../environment';
import { OperatorError } from '../OperatorError';
import { loadProject } from '../project/loadProject';
import type { Project } from '../project/Project';
import { fingerprintByTime, whenChanged } from './stamp';
import { ensurePrismaClient, type Progress } from './tools';
import { writeEditorSchema } from './writeEditorSchema';

const CORE_SOURCES = [
  'framework',
  'server',
  'modules',
  'components',
  'layouts',
  'ui_components',
  'web',
  'prisma',
];
const PROJECT_SOURCES = ['extensions', 'themes', 'cerise.json', 'package.json', 'package-lock.json'];

/** Every folder and file whose change calls for a new build. */
export function sourcePaths(project: Project): string[] {
  const owners = [...project.modules.filter((module) => !module.isCore), ...project.themes];
  return [
    ...CORE_SOURCES.map((path) => join(project.packageDirectory, path)),
    ...PROJECT_SOURCES.map((path) => join(project.directory, path)),
    ...owners.map((owner) => owner.directory),
  ];
}

/** Builds the static files and the application and checks them, unless no source has changed. */
export async function buildProject(
  environment: Environment,
  progress: Progress,
  beforeCheck?: (project: Project) => Promise<void>,
): Promise<Project> {
  const project = loadProject(environment.packageDirectory, environment.projectDirectory);
  await ensurePrismaClient(project.packageDirectory, progress);

  const stamp = join(project.generatedDirectory, '.stamp');
  await whenChanged(stamp, fingerprintByTime(sourcePaths(project)), async () => {
    progress('Building…');
    // Imported here, so that a start with nothing to build does not hold the compilers in memory.
    const { compileProject } = await import('./compileProject');
    const { checkProject } = await import('../check/checkProject');
    await compileProject(project);
    await beforeCheck?.(project);
    const mistakes = await checkProject(project);
    if (mistakes.length > 0) throw new OperatorError(mistakes.map((mistake) => mistake.message).join('\n'));
    writeEditorSchema(project);
  });
  return project;
}
