import type { Settings } from '#framework/context';
import { buildProject } from './build/buildProject';
import { ensureNextBuild, type Progress } from './build/tools';
import { openDatabase } from './database/openDatabase';
import { originOf, type Environment } from './environment';
import { FrontServer } from './http/FrontServer';
import { settingsFor } from './settingsFor';
import { Shop } from './Shop';
import { WorkerPool } from './workers/WorkerPool';

function announce(environment: Environment, announcements: readonly string[]): void {
  const origin = originOf(environment);
  const addresses =
    environment.role === 'jobs' ? ['It runs jobs only.'] : [`Shop:  ${origin}/`, `Admin: ${origin}/admin`];
  const lines = [...addresses, ...announcements].map((line) => `  ${line}`);
  console.log(['', 'Cerise is ready.', ...lines, ''].join('\n'));
}

/** Builds, starts the database and serves until `stopping`. Parts stop in the reverse of their order. */
export async function serve(
  environment: Environment,
  mode: Settings['mode'],
  progress: Progress,
  stopping: Promise<void>,
): Promise<void> {
  const front = new FrontServer(environment);
  await front.listen();
  const closeFront = (): Promise<void> => front.close();
  const cleanUps = [closeFront];
  try {
    const project = await buildProject(environment, progress);
    await ensureNextBuild(environment, progress);
    const database = await openDatabase(environment, progress);
    cleanUps.unshift(() => database.release());
    database.keepRunning();
    progress('Opening the shop…');

    if (mode === 'production' && environment.workers > 1) {
      const pool = new WorkerPool(environment, database.url, progress);
      cleanUps.unshift(() => pool.close());
      await pool.open();
      await front.close();
      await pool.listen();
      announce(environment, pool.announcements);
    } else {
      const shop = new Shop(environment, settingsFor(environment, mode, database.url), progress);
      cleanUps.unshift(closeFront, () => shop.close());
      front.backend = await shop.open(project);
      if (mode === 'developer') {
        const { watchSources } = await import('./dev/watchSources');
        cleanUps.unshift(await watchSources(shop, environment, project));
      }
      announce(environment, shop.announcements);
    }
    await stopping;
    progress('Stopping…');
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}
