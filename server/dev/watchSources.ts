import { watch } from 'chokidar';
import { buildProject, sourcePaths } from '../build/buildProject';
import { describeError, progress } from '../cli/terminal';
import type { Environment } from '../environment';
import type { Project } from '../project/Project';
import type { Shop } from '../Shop';
import { LiveReload } from './LiveReload';

/** Editors save in several steps. */
const SETTLE_MS = 30;

/** Rebuilds and swaps the running application whenever a source is saved. Resolves to the function that stops it. */
export async function watchSources(
  shop: Shop,
  environment: Environment,
  project: Project,
): Promise<() => Promise<void>> {
  const reload = new LiveReload();
  shop.handle = reload.wrap(shop.handle);

  const rebuild = async (): Promise<void> => {
    const started = performance.now();
    try {
      await shop.load(await buildProject(environment, () => undefined));
      reload.announce();
      progress(`Rebuilt in ${Math.round(performance.now() - started)} ms.`);
    } catch (error) {
      reload.announce(describeError(error));
      progress(describeError(error));
    }
  };

  let queue = Promise.resolve();
  let isQueued = false;
  const scheduleRebuild = (): void => {
    if (isQueued) return;
    isQueued = true;
    queue = queue.then(async () => {
      await new Promise((settled) => setTimeout(settled, SETTLE_MS));
      isQueued = false;
      await rebuild();
    });
  };

  // The project's own folder is watched too, since extensions/ and themes/ may not exist yet.
  const sources = sourcePaths(project);
  const isSource = (path: string): boolean =>
    sources.some(
      (source) =>
        path.startsWith(source) && !/[\\/](Test|node_modules)([\\/]|$)/.test(path.slice(source.length)),
    );
  const watcher = watch([project.directory, ...sources], {
    ignoreInitial: true,
    ignored: (path) => path !== project.directory && !isSource(path),
  });
  watcher.on('all', scheduleRebuild);
  await new Promise<void>((ready) => watcher.once('ready', () => ready()));

  return async () => {
    await watcher.close();
    await queue;
    reload.release();
  };
}
