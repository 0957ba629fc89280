import type { Command } from 'commander';
import { buildProject } from '../../build/buildProject';
import { ensureNextBuild } from '../../build/tools';
import type { Environment } from '../../environment';
import { serve } from '../../serve';
import { WORKER_VARIABLE } from '../../workers/messages';
import { serveAsWorker } from '../../workers/serveAsWorker';
import { progress } from '../terminal';

/** Resolves at the first Ctrl-C or SIGTERM. npm passes a terminal's signal on, so one Ctrl-C may arrive twice. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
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
