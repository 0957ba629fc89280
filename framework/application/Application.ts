import { randomBytes } from 'node:crypto';
import type { Logger } from 'pino';
import { purgeBus, PurgeListener, type PurgeSubscriber } from '#framework/cache';
import { findMistakes, type CheckInput } from '#framework/check';
import { loadConfig } from '#framework/config';
import { CommandList, type Command } from '#framework/console';
import { ADMIN_STORE, resolve, runInContext } from '#framework/context';
import type { RequestContext, Runtime, Settings } from '#framework/context';
import { connectionPool, migrate, replica, withAdvisoryLock } from '#framework/db';
import { ClassIndex, Container, DiConfig } from '#framework/di';
import { dispatch } from '#framework/event';
import { json, plainErrorPage } from '#framework/http';
import { JobWorker, migrateJobQueue } from '#framework/jobs';
import { etcRoots, type Area, type Registry } from '#framework/module';
import { applyDataPatches, type ServerStart } from '#framework/setup';
import type { SourceError } from '#framework/xml';
import { createLogger } from './createLogger';
import { frameworkClassFiles } from './frameworkClasses';
import { serveRequest } from './serveRequest';

function unavailable(area: Area): Response {
  const message = 'The shop cannot reach its database. Please try again in a moment.';
  const response =
    area === 'webapi_rest' ? json({ message }, 503) : plainErrorPage(503, 'The shop is unavailable', message);
  response.headers.set('retry-after', '5');
  return response;
}

/** The shop in one process. The server, the command line and tests all drive it through these methods. */
export class Application implements Runtime {
  private readonly classes: ClassIndex;
  private readonly containers = new Map<Area, Container>();
  private readonly purgeListener: PurgeListener;
  private jobWorker?: JobWorker;
  private openedLog?: Logger;

  constructor(
    readonly registry: Registry,
    readonly settings: Settings,
  ) {
    this.classes = new ClassIndex({ ...frameworkClassFiles, ...registry.classFiles });
    this.purgeListener = new PurgeListener(this, this.withoutDatabase(purgeBus));
  }

  get logger(): Logger {
    this.openedLog ??= createLogger(this.settings);
    return this.openedLog;
  }

  container(area: Area): Container {
    let container = this.containers.get(area);
    if (!container) {
      const scopes = ['di.xml', `${area}/di.xml`].map((path) => etcRoots(this.registry, path));
      container = new Container(new DiConfig(this.classes, scopes));
      this.containers.set(area, container);
    }
    return container;
  }

  /** Brings the database up to date and starts listening for other processes' purges. */
  async open(): Promise<void> {
    await this.withoutDatabase(() =>
      withAdvisoryLock('cerise:setup', async () => {
        await migrate(this.registry.migrations);
        await migrateJobQueue();
        await loadConfig();
        await applyDataPatches();
      }),
    );
    const readReplica = this.withoutDatabase(replica);
    if (readReplica) this.onPurge(() => readReplica.noteChange());
    await this.purgeListener.connect();
  }

  /** False while the database is away. */
  get isReady(): boolean {
    return this.purgeListener.isConnected;
  }

  /** Runs `work` in a fresh context, in the admin store. */
  run<T>(area: Area, work: () => T | Promise<T>): Promise<T> {
    return runInContext(this.newContext(area), async () => {
      await loadConfig();
      return work();
    });
  }

  async handle(area: Area, request: Request): Promise<Response> {
    // Asking a database that is known to be away would only make the visitor wait.
    if (!this.isReady) return unavailable(area);
    try {
      return await this.run(area, () => serveRequest(request));
    } catch (error) {
      this.logger.error({ err: error }, 'A request could not start');
      return unavailable(area);
    }
  }

  onPurge(listener: PurgeSubscriber): void {
    this.withoutDatabase(purgeBus).subscribe(listener);
  }

  /** Takes another process's purge ahead of the database's notice of it. */
  hearPurge(tags: readonly string[]): void {
    this.withoutDatabase(purgeBus).publish(tags);
  }

  /** The modules' commands. Listing them needs no database; running one needs `open` first. */
  commands(): Command[] {
    return this.withoutDatabase(() => resolve(CommandList).all());
  }

  check(input: CheckInput): SourceError[] {
    return this.withoutDatabase(() => findMistakes(input));
  }

  /** Lets modules do first-run work, one process at a time. */
  async prepareToServe(start: ServerStart): Promise<void> {
    await this.run('global', () =>
      withAdvisoryLock('cerise:start', () => dispatch('server_start_before', start)),
    );
  }

  get jobs(): JobWorker {
    this.jobWorker ??= this.withoutDatabase(() => new JobWorker((work) => this.run('crontab', work)));
    return this.jobWorker;
  }

  async close(): Promise<void> {
    await this.jobWorker?.stop();
    await this.purgeListener.close();
    await this.withoutDatabase(replica)?.close();
    await this.withoutDatabase(connectionPool).end();
  }

  /** Runs `work` in a context that has not loaded the stored configuration. */
  withoutDatabase<T>(work: () => T): T {
    return runInContext(this.newContext('global'), work);
  }

  private newContext(area: Area): RequestContext {
    const requestId = randomBytes(8).toString('hex');
    return { runtime: this, requestId, area, store: ADMIN_STORE, customerGroupId: 0, slots: new Map() };
  }
}
