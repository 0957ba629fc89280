import type { Command } from 'commander';
import { buildProject } from '../../build/buildProject';
import { ensureNextBuild } from '../../build/tools';
import { originOf, type Environment } from '../../environment';
import { Shop } from '../../Shop';
import { progress } from '../terminal';

/** Resolves at the first Ctrl-C or SIGTERM. npm passes a terminal's signal on, so one Ctrl-C may arrive twice. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

async function serve(environment: Environment, mode: 'production' | 'developer'): Promise<void> {
  const stopping = stopRequested();
  const shop = new Shop(environment, mode, progress);
  let stopWatching: (() => Promise<void>) | undefined;
  try {
    const project = await shop.start();
    if (mode === 'developer') {
      const { watchSources } = await import('../../dev/watchSources');
      stopWatching = await watchSources(shop, environment, project);
    }
    const origin = originOf(environment);
    const lines = ['', 'Cerise is ready.', `  Shop:  ${origin}/`, `  Admin: ${origin}/admin`];
    console.log([...lines, ...shop.announcements.map((line) => `  ${line}`), ''].join('\n'));
    await stopping;
    progress('Stopping…');
  } finally {
    await stopWatching?.();
    await shop.stop();
  }
}

export function addServeCommands(program: Command, environment: Environment): void {
  program
    .command('start')
    .description('Build if needed, migrate, and serve the shop')
    .action(() => serve(environment, 'production'));
  program
    .command('dev')
    .description('Serve in developer mode, rebuilding and reloading as files are saved')
    .action(() => serve(environment, 'developer'));
  program
    .command('build')
    .description('Build whatever has changed')
    .action(async () => {
      await buildProject(environment, progress);
      await ensureNextBuild(environment.packageDirectory, progress);
    });
}
