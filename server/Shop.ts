import type { Application } from '#framework/application';
import type { Settings } from '#framework/context';
import { buildProject } from './build/buildProject';
import { loadApplication, staticDirectory } from './build/outputs';
import { ensureNextBuild, type Progress } from './build/tools';
import { openDatabase, type Database } from './database/openDatabase';
import { originOf, type Environment } from './environment';
import { createDispatcher, type Handler } from './http/dispatcher';
import { FrontServer } from './http/FrontServer';
import { PageCache } from './http/PageCache';
import { throughNext } from './http/throughNext';
import type { Project } from './project/Project';

export function settingsFor(environment: Environment, mode: Settings['mode'], databaseUrl: string): Settings {
  const { packageDirectory, projectDirectory, dataDirectory } = environment;
  return {
    mode,
    databaseUrl,
    packageDirectory,
    projectDirectory,
    dataDirectory,
    origin: originOf(environment),
  };
}

/** The running server: database, application, job worker, Next and the front server, started and stopped in order. */
export class Shop {
  /** Lines that modules want printed under the shop's address. */
  readonly announcements: string[] = [];
  /** Developer mode wraps this to add live reloading. */
  handle: Handler = (area, request) => this.currentApplication().handle(area, request);
  private readonly front: FrontServer;
  private readonly cache = new PageCache();
  private database?: Database;
  private application?: Application;

  constructor(
    private readonly environment: Environment,
    private readonly mode: Settings['mode'],
    private readonly progress: Progress,
  ) {
    this.front = new FrontServer(environment);
  }

  async start(): Promise<Project> {
    const { environment, progress } = this;
    await this.front.listen();
    const project = await buildProject(environment, progress);
    await ensureNextBuild(environment.packageDirectory, progress);
    this.database = await openDatabase(environment, progress);
    progress('Opening the shop…');
    await this.load(project);

    const isReady = (): boolean => this.currentApplication().isReady;
    const activeCache = (): PageCache | undefined =>
      this.mode === 'production' && isReady() ? this.cache : undefined;
    const dispatch = createDispatcher((area, request) => this.handle(area, request), activeCache);
    const handle = await throughNext(environment, dispatch);
    this.front.backend = { isReady, activeCache, staticDirectory: staticDirectory(project), handle };
    return project;
  }

  /** Puts the latest build in service. The one before it serves until the new one is ready. */
  async load(project: Project): Promise<void> {
    const settings = settingsFor(this.environment, this.mode, this.database?.url ?? '');
    const application = await loadApplication(project, settings);
    try {
      application.onPurge((tags) => this.cache.purge(tags));
      await application.open();
      await application.prepareToServe({
        progress: this.progress,
        announce: (line) => this.announcements.push(line),
      });
      await application.jobs.start();
    } catch (error) {
      await application.close();
      throw error;
    }
    const previous = this.application;
    this.application = application;
    await previous?.close();
  }

  async stop(): Promise<void> {
    await this.front.close();
    await this.application?.close();
    await this.database?.release();
  }

  private currentApplication(): Application {
    if (!this.application) throw new Error('The shop has not started.');
    return this.application;
  }
}
