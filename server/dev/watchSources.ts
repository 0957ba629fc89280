import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import { buildProject, sourcePaths } from '../build/buildProject';
import { compileProject } from '../build/compileProject';
import { describeError, progress } from '../cli/terminal';
import type { Environment } from '../environment';
import type { Project } from '../project/Project';
import type { Shop } from '../Shop';
import { LiveReload } from './LiveReload';

/** Editors save in several steps. */
const SETTLE_MS = 30;
/** The checker holds up every request while it runs, so open pages get this long to reload first. */
const RELOAD_MS = 1_000;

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
    let isShown = false;
    // The page reloads before the checker has run. A mistake then takes its place a moment later.
    const show = async (built: Project): Promise<void> => {
      await shop.load(built);
      reload.announce();
      isShown = true;
      progress(`Rebuilt in ${Math.round(performance.now() - started)} ms.`);
      await sleep(RELOAD_MS);
    };
    try {
      const built = await buildProject(environment, () => undefined, show);
      // A command in another terminal may have done the building.
      if (!isShown) await show(built);
    } catch (error) {
      reload.announce(describeError(error));
      progress(describeError(error));
    }
  };

  // Compiling once fills the compilers' caches, so that the first save is as quick as the rest.
  let queue = compileProject(project).catch(() => undefined);
  let isQueued = false;
  const scheduleRebuild = (): void => {
    if (isQueued) return;
    isQueued = true;
    queue = queue.then(async () => {
      await sleep(SETTLE_MS);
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
