import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { Application } from '#framework/application';
import { currentContext, resolve, type Settings } from '#framework/context';
import type { Token } from '#framework/di';
import { StoreResolver } from '#framework/http';
import type { Area, Registry } from '#framework/module';
import { openApiDocument, type OpenApiDocument } from '#framework/webapi';
import { readRegistry } from '../generated/registry.js';
import { createDatabase, packageDirectory, temporaryDirectory } from './database';
import { ALL_MODULES_PROJECT, isInDisabledExtension } from './modules';
import { assertDocumented } from './openApi';
import { ORIGIN, Visitor } from './Visitor';

const builtRegistry: Registry = readRegistry();

/** The checkout's own build or, for the test of an extension that is off there, the build with all of them on. */
async function buildFor(testFile: string): Promise<{ projectDirectory: string; registry: Registry }> {
  if (!isInDisabledExtension(testFile)) {
    return { projectDirectory: packageDirectory, registry: builtRegistry };
  }
  const built = await import(/* @vite-ignore */ join(ALL_MODULES_PROJECT, 'generated/registry.js'));
  return { projectDirectory: ALL_MODULES_PROJECT, registry: built.readRegistry() };
}

export interface ShopOptions {
  mode?: Settings['mode'];
  /** Changes what the build found, such as to add a module with `withModule`. */
  registry?: (built: Registry) => Registry;
}

function areaOf(url: string): Area {
  const [, first] = new URL(url).pathname.split('/');
  if (first === 'rest') return 'webapi_rest';
  return first === 'admin' ? 'adminhtml' : 'frontend';
}

/** The application in this process, without the front server and its page cache. @api */
export class TestShop {
  application!: Application;
  /** Every tag purged so far. Empty it to start counting. */
  readonly purged: string[] = [];
  private openApi?: OpenApiDocument;

  /** Runs code as a command would, in the admin store, or as the storefront would, in the given store view. */
  run<T>(work: () => T | Promise<T>, options: { store?: string; area?: Area } = {}): Promise<T> {
    return this.application.run(options.area ?? (options.store ? 'frontend' : 'global'), async () => {
      if (options.store) {
        const store = await resolve(StoreResolver).byCode(options.store);
        if (!store) throw new Error(`There is no store view "${options.store}".`);
        currentContext().store = store;
      }
      return work();
    });
  }

  /** A contract whose every call runs in a context of its own. */
  service<T extends object>(token: Token<T>, options: { store?: string; area?: Area } = {}): T {
    const call = (method: string, args: unknown[]) =>
      this.run(() => (resolve(token) as any)[method](...args), options);
    return new Proxy({} as T, {
      get:
        (_target, method: string) =>
        (...args: unknown[]) =>
          call(method, args),
    });
  }

  visitor(): Visitor {
    return new Visitor((request) => this.handle(request));
  }

  /** Holds every REST answer to the OpenAPI document. */
  private async handle(request: Request): Promise<Response> {
    const area = areaOf(request.url);
    const response = await this.application.handle(area, request);
    if (area !== 'webapi_rest') return response;
    this.openApi ??= await this.run(() => openApiDocument());
    const { method, url } = request;
    assertDocumented(this.openApi, {
      method,
      url,
      status: response.status,
      body: await response.clone().json(),
    });
    return response;
  }

  /** Runs the queued jobs that are due. */
  runJobs(): Promise<void> {
    return this.application.jobs.drain();
  }

  /** Runs a console command and collects what it prints. */
  async command(name: string, args: string[] = [], options: Record<string, string | true> = {}) {
    const command = this.application.commands().find(({ signature }) => signature.split(' ')[0] === name);
    if (!command) throw new Error(`There is no command "${name}".`);
    const lines: string[] = [];
    const collect = (line: string) => void lines.push(line);
    const exitCode = await this.run(() =>
      command.execute({ args, options }, { write: collect, warn: collect }),
    );
    return { exitCode: exitCode ?? 0, output: lines.join('\n') };
  }
}

/** Gives a test file, or a `describe`, an empty shop on a real database of its own. @api */
export function useShop(options: ShopOptions = {}): TestShop {
  const shop = new TestShop();
  const dataDirectory = temporaryDirectory();
  let database: Awaited<ReturnType<typeof createDatabase>>;

  beforeAll(async () => {
    const { projectDirectory, registry } = await buildFor(expect.getState().testPath ?? '');
    database = await createDatabase(process.env.CERISE_TEST_TEMPLATE);
    shop.application = new Application(options.registry?.(registry) ?? registry, {
      mode: options.mode ?? 'developer',
      databaseUrl: database.url,
      dataDirectory,
      packageDirectory,
      projectDirectory,
      origin: ORIGIN,
    });
    await shop.application.open();
    shop.application.onPurge((tags) => shop.purged.push(...tags));
  });

  afterAll(async () => {
    await shop.application?.close();
    await database?.drop();
    rmSync(dataDirectory, { recursive: true, force: true });
  });
  return shop;
}
