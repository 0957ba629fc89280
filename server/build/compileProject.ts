import type { Project } from '../project/Project';
import { writeOverrideAssertions } from '../theme/overrideAssertions';
import { bundleApplication } from './bundleApplication';
import { buildWeb } from './web/buildWeb';
import { writeRegistryCode, writeRegistryData } from './writeRegistry';

/** Builds the application and the static files side by side: esbuild works in a process of its own. */
export async function compileProject(project: Project): Promise<void> {
  const outcomes = await Promise.allSettled([
    bundleApplication(project, writeRegistryCode(project)),
    buildWeb(project).then((assets) => writeRegistryData(project, assets)),
  ]);
  const failure = outcomes.find((outcome) => outcome.status === 'rejected');
  if (failure) throw failure.reason;
  writeOverrideAssertions(project);
}
