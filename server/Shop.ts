import type { Application } from '#framework/application';
import type { Settings } from '#framework/context';
import { loadApplication, staticDirectory } from './build/outputs';
import type { Progress } from './build/tools';
import type { Environment } from './environment';
import { createDispatcher, type Handler } from './http/dispatcher';
import type { Backend } from './http/FrontServer';
import { PageCache } from './http/PageCache';
import { throughNext } from './http/throughNext';
import { Varnish } from './http/Varnish';
import type { Project } from './project/Project';
import type { Siblings } from './workers/Siblings';

/** What one process serves with: the application, its job worker, the page cache and Next. */
export class Shop {
  /** Lines that modules want printed under the shop's address. */
  readonly announcements: string[] = [];
  /** Developer mode wraps this to add live reloading. */
  handle: Handler = async (area, request) => {
    const response = await this.currentApplication().handle(area, request);
    // Whoever reads this answer may ask any cache next, so all must have heard of what it changed.
    await this.siblings?.settled();
    await this.varnish?.settled();
    return response;
  };
  private readonly cache = new PageCache();
  private readonly varnish?: Varnish;
  private application?: Application;

  constructor(
    private readonly environment: Environment,
    private readonly settings: Settings,
    private readonly progress: Progress,
    private readonly siblings?: Siblings,
  ) {
    if (environment.varnishUrls.length > 0) this.varnish = new Varnish(environment.varnishUrls, progress);
    siblings?.onPurge((tags) => this.application?.hearPurge(tags));
  }

  /** Gives what the front server needs to take requests. */
  async open(project: Project): Promise<Backend> {
    await this.load(project);
    const isReady = (): boolean => this.currentApplication().isReady;
    const activeCache = (): PageCache | undefined =>
      this.settings.mode === 'production' && isReady() ? this.cache : undefined;
    const backend = { isReady, activeCache, staticDirectory: staticDirectory(project) };
    if (this.environment.role === 'jobs') return backend;

    const handle: Handler = (area, request) => this.handle(area, request);
    const dispatch = createDispatcher(handle, activeCache, Boolean(this.varnish));
    const logRefusal = (refusal: string, address: string): void =>
      this.currentApplication().logger.warn({ refusal, address }, 'A request was refused');
    return { ...backend, logRefusal, handle: await throughNext(this.environment, dispatch) };
  }

  /** Puts the latest build in service. The one before it serves until the new one is ready. */
  async load(project: Project): Promise<void> {
    const application = await loadApplication(project, this.settings);
    try {
      application.onPurge((tags, isOwn) => {
        this.cache.purge(tags);
        this.varnish?.ban(tags, application.isReady);
        if (isOwn) this.siblings?.tell(tags);
      });
      await application.open();
      await application.prepareToServe({
        progress: this.progress,
        announce: (line) => this.announcements.push(line),
      });
      if (this.environment.role !== 'web') await application.jobs.start();
    } catch (error) {
      await application.close();
      throw error;
    }
    const previous = this.application;
    this.application = application;
    await previous?.close();
  }

  async close(): Promise<void> {
    this.varnish?.close();
    await this.application?.close();
  }

  private currentApplication(): Application {
    if (!this.application) throw new Error('The shop has not started.');
    return this.application;
  }
}
