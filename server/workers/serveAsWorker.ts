import type { Progress } from '../build/tools';
import type { Environment } from '../environment';
import { FrontServer } from '../http/FrontServer';
import { loadProject } from '../project/loadProject';
import { settingsFor } from '../settingsFor';
import { Shop } from '../Shop';
import { onPrimaryMessage, sendToPrimary } from './messages';
import { Siblings } from './Siblings';

/** The life of one worker of a `WorkerPool`, which has built the project and started the database. */
export async function serveAsWorker(
  environment: Environment,
  progress: Progress,
  stopping: Promise<void>,
): Promise<void> {
  const mayListen = new Promise<boolean>((resolve) => onPrimaryMessage('listen', () => resolve(true)));
  const settings = settingsFor(environment, 'production', environment.databaseUrl ?? '');
  const shop = new Shop(environment, settings, progress, new Siblings());
  const front = new FrontServer(environment);
  try {
    front.backend = await shop.open(loadProject(environment.packageDirectory, environment.projectDirectory));
    sendToPrimary({ type: 'opened', announcements: shop.announcements });
    if (!(await Promise.race([mayListen, stopping]))) return;
    await front.listen();
    sendToPrimary({ type: 'listening' });
    await stopping;
  } finally {
    await front.close();
    await shop.close();
  }
}
