import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Application } from '#framework/application';
import type { Settings } from '#framework/context';
import type { Environment } from '../environment';
import { loadProject } from '../project/loadProject';
import type { Project } from '../project/Project';
import { applicationBundle } from './outputs';
import { fingerprintByTime, whenChanged } from './stamp';
import { ensurePrismaClient, type Progress } from './tools';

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

/** Builds the static files and the application, unless no source has changed. */
export async function buildProject(environment: Environment, progress: Progress): Promise<Project> {
  const project = loadProject(environment.packageDirectory, environment.projectDirectory);
  await ensurePrismaClient(project.packageDirectory, progress);

  const stamp = join(project.generatedDirectory, '.stamp');
  await whenChanged(stamp, fingerprintByTime(sourcePaths(project)), async () => {
    progress('Building…');
    // Imported here, so that a start with nothing to build does not hold the compilers in memory.
    const { buildWeb } = await import('./web/buildWeb');
    const { writeRegistry } = await import('./writeRegistry');
    const { bundleApplication } = await import('./bundleApplication');
    await bundleApplication(project, writeRegistry(project, await buildWeb(project)));
  });
  return project;
}

/** Loads the latest build. Each call gives a fresh copy of the code. */
export async function loadApplication(project: Project, settings: Settings): Promise<Application> {
  const url = `${pathToFileURL(applicationBundle(project)).href}?loaded=${Date.now()}`;
  const bundle = (await import(url)) as { createApplication(settings: Settings): Application };
  return bundle.createApplication(settings);
}
