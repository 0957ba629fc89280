import type { SourceError } from '#framework/xml';
import { checkProject } from '../check/checkProject';
import type { Project } from '../project/Project';
import { writeOverrideAssertions } from '../theme/overrideAssertions';
import { bundleApplication } from './bundleApplication';
import { buildWeb } from './web/buildWeb';
import { writeRegistry } from './writeRegistry';

/** Builds the static files and the application, and gives the mistakes that the sources hold. */
export async function compileProject(project: Project): Promise<SourceError[]> {
  await bundleApplication(project, writeRegistry(project, await buildWeb(project)));
  writeOverrideAssertions(project);
  return checkProject(project);
}
