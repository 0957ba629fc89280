import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildProject } from '../../server/build/buildProject';
import { loadApplication } from '../../server/build/outputs';
import { writeAtomically } from '../../server/build/stamp';
import { readEnvironment } from '../../server/environment';
import { enabledModules } from '../../server/project/Project';
import { settingsFor } from '../../server/settingsFor';
import { commandFacts } from './commands';
import { eventFacts } from './events';
import { exportFacts } from './exports';
import { amdFacts, layoutFacts, poolFacts, routeFacts } from './names';
import { lostFacts, printReport, type Fact } from './report';

async function surfaceOf(packageDirectory: string): Promise<Record<string, Fact[]>> {
  const environment = readEnvironment(packageDirectory);
  const project = await buildProject(environment, console.error);
  const extension = enabledModules(project).find((module) => !module.isCore);
  if (extension) throw new Error(`The report is of the core alone. Disable ${extension.name} first.`);
  const { registry } = await loadApplication(project, settingsFor(environment, 'production', ''));
  return {
    exports: await exportFacts(packageDirectory),
    layout: layoutFacts(registry),
    amd: amdFacts(project),
    events: eventFacts(packageDirectory),
    commands: await commandFacts(environment),
    routes: routeFacts(registry),
    pools: poolFacts(registry),
  };
}

/** Compares the public surface with the report in `api/`, or writes it there. Gives the exit code. */
export async function main(packageDirectory: string, updates: boolean): Promise<number> {
  let lostCount = 0;
  for (const [kind, facts] of Object.entries(await surfaceOf(packageDirectory))) {
    const file = join(packageDirectory, 'api', `${kind}.txt`);
    const committed = updates && !existsSync(file) ? '' : readFileSync(file, 'utf8');
    const lost = lostFacts(committed, facts);
    if (lost.length > 0) console.error(`Gone or changed since api/${kind}.txt:\n${printReport(lost)}`);
    if (updates) writeAtomically(file, printReport(facts));
    lostCount += lost.length;
  }
  if (updates || lostCount === 0) return 0;
  console.error(
    'Extensions may rely on these. Bring them back or, if nothing can break, run "npm run api:update".',
  );
  return 1;
}
