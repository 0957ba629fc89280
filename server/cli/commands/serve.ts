import type { Command } from 'commander';
import { buildProject } from '../../build/buildProject';
import { ensureNextBuild } from '../../build/tools';
import type { Environment } from '../../environment';
import { serve } from '../../serve';
import { WORKER_VARIABLE } from '../../workers/messages';
import { serveAsWorker } from '../../workers/serveAsWorker';
import { progress } from '../terminal';

const PARENT_CHECK_MS = 250;

/** npm passes SIGTERM only to the shell between it and us, which may die without passing it on. */
function whenNpmHasGone(stop: () => void): void {
  if (!['start', 'dev', 'npx'].includes(process.env['npm_lifecycle_event'] ?? '')) return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop(), PARENT_CHECK_MS).unref();
}

/** Resolves at the first Ctrl-C or SIGTERM. npm passes a terminal's signal on, so one Ctrl-C may arrive twice. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    whenNpmHasGone(resolve);
  });
}

export function addServeCommands(program: Command, environment: Environment): void {
  program
    .command('start')
    .description('Build if needed, migrate, and serve the shop')
    .action(() =>
      process.env[WORKER_VARIABLE]
        ? serveAsWorker(environment, progress, stopRequested())
        : serve(environment, 'production', progress, stopRequested()),
    );
  program
    .command('dev')
    .description('Serve in developer mode, rebuilding and reloading as files are saved')
    .action(() => serve(environment, 'developer', progress, stopRequested()));
  program
    .command('build')
    .description('Build whatever has changed')
    .action(async () => {
      await buildProject(environment, progress);
      await ensureNextBuild(environment, progress);
    });
}
