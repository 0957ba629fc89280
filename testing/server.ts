import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { freePort } from '../server/http/freePort';
import { createDatabase, packageDirectory, runSql, temporaryDirectory } from './database';
import { Visitor } from './Visitor';

/** The first admin of a shop from `startShop`. @api */
export const ADMIN = { user: 'admin', password: 'correct horse battery 42' };

const CERISE = join(packageDirectory, 'bin/cerise');

/** A merchant's project in a temporary folder: a copy of a folder, or files given by path. @api */
export function createProject(source: string | Record<string, string>): string {
  const directory = temporaryDirectory();
  if (typeof source === 'string') cpSync(source, directory, { recursive: true });
  else writeFiles(directory, source);
  return directory;
}

export function writeFiles(directory: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}

/** Runs `bin/cerise`. It never rejects: look at `exitCode`. @api */
export function runCerise(args: string[], variables: Record<string, string> = {}) {
  const env = { ...process.env, DATABASE_URL: '', ...variables };
  return new Promise<{ exitCode: number; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [CERISE, ...args], { env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ exitCode: error ? Number(error.code) || 1 : 0, stdout, stderr }),
    );
  });
}

export type ServerProcess = Awaited<ReturnType<typeof launch>>;

/** Starts a server's process, and waits until it is ready. */
export async function launch(
  variables: Record<string, string>,
  args = [CERISE, 'start'],
  program = process.execPath,
) {
  const server = spawn(program, args, { env: { ...process.env, ...variables } });
  const exited = once(server, 'exit');
  let output = '';
  await new Promise<void>((ready, failed) => {
    const read = (chunk: Buffer) => {
      output += chunk;
      if (output.includes('Cerise is ready')) ready();
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    void exited.then(() => failed(new Error(`The shop did not start:\n${output}`)));
  });
  return {
    output: () => output,
    /** Resolves when its own children have ended too. */
    outputEnded: once(server, 'close'),
    /** Gives the exit code. */
    async end(signal: NodeJS.Signals): Promise<number | null> {
      server.kill(signal);
      return (await exited)[0];
    },
  };
}

export interface ServerOptions {
  /** Loads the demo shop. The default is an empty one. */
  demo?: boolean;
  /** From `createProject`. */
  projectDirectory?: string;
  command?: 'start' | 'dev';
  variables?: Record<string, string>;
}

export type RunningShop = Awaited<ReturnType<typeof startShop>>;

/** Starts the production build as an operator would, on a free loopback port and a database of its own. @api */
export async function startShop(options: ServerOptions = {}) {
  const database = await createDatabase();
  const dataDirectory = temporaryDirectory();
  const port = await freePort();
  const variables = {
    HOST: '127.0.0.1',
    PORT: String(port),
    DATABASE_URL: database.url,
    CERISE_DATA_DIR: dataDirectory,
    CERISE_PROJECT_DIR: options.projectDirectory ?? packageDirectory,
    CERISE_WORKERS: '1',
    CERISE_DEMO: options.demo ? '1' : '0',
    CERISE_ADMIN_USER: ADMIN.user,
    CERISE_ADMIN_PASSWORD: ADMIN.password,
    ...options.variables,
  };
  const server = await launch(variables, [CERISE, options.command ?? 'start']);

  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    dataDirectory,
    variables,
    output: server.output,
    visitor: () => new Visitor(fetch, url),
    cerise: (...args: string[]) => runCerise(args, variables),
    sql: (statement: string, values?: unknown[]) => runSql(database.url, statement, values),
    async stop() {
      await server.end('SIGTERM');
      await database.drop();
      rmSync(dataDirectory, { recursive: true, force: true });
    },
  };
}
