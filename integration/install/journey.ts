// `npm run test:install`. It is apart from `npm test` because it needs the npm registry, and git.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { packageDirectory, temporaryDirectory } from '#testing/database';
import { launch, writeFiles } from '#testing/server';
import { Visitor } from '#testing/Visitor';
import { freePort } from '../../server/http/freePort';
import { fillCart, orderCart } from '../support/guestOrder';

const project = temporaryDirectory();
const downloads = temporaryDirectory();
const installed = join(project, 'node_modules/cerise-commerce');
const bin = join(project, 'node_modules/.bin/cerise');
const variables = {
  HOST: '127.0.0.1',
  PORT: String(await freePort()),
  DATABASE_URL: '',
  CERISE_DATA_DIR: '',
  CERISE_PROJECT_DIR: '',
  CERISE_DEMO: '1',
  CERISE_WORKERS: '1',
};
const shopper = new Visitor(fetch, `http://127.0.0.1:${variables.PORT}`);

async function run(command: string, args: string[], cwd = project, extra = {}): Promise<string> {
  // What npm tells a script about the checkout must not reach the project's own npm.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_.*prefix$/.test(name));
  const env = { ...Object.fromEntries(inherited), ...variables, ...extra, npm_config_prefer_offline: 'true' };
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}${error.stdout}`, { cause: error });
  }
}

/** The variable spares the install that npm makes in its own clone of a git dependency, and then throws away. */
function install(source: string): Promise<string> {
  return run('npm', ['install', '--ignore-scripts', '--no-audit', source], project, {
    _PACOTE_NO_PREPARE_: source,
  });
}

/** Spares the downloads. npm keeps those of the checkout's libraries that the package asks for, and removes the rest. */
async function lendLibraries(): Promise<void> {
  const [libraries, lent] = [packageDirectory, project].map((folder) => join(folder, 'node_modules'));
  await run('cp', ['-RPl', libraries, lent]).catch(() => {
    rmSync(lent, { recursive: true, force: true });
    return run('cp', ['-RP', libraries, lent]);
  });
  // npm would write through this link, into the checkout's own record.
  rmSync(join(lent, '.package-lock.json'));
  cpSync(join(packageDirectory, 'package-lock.json'), join(project, 'package-lock.json'));
}

/** Opens the shop from another folder, as a service manager might, and gives the id of a new order. */
async function sell(): Promise<number> {
  const server = await launch(variables, [bin, 'start']);
  try {
    const home = await shopper.html('/');
    for (const pattern of [/\/static\/[^"]+\.css/, /\/media\/cache\/[^" ]+/]) {
      expect((await shopper.fetch(pattern.exec(home)[0])).status).toBe(200);
    }
    expect(await shopper.html('/acme_blog')).toContain('Welcome to');
    expect(await shopper.html('/admin/admin/auth/login')).toContain('Sign in');
    return Number((await orderCart(shopper, await fillCart(shopper, 'CE-AB01-Natural'))).body);
  } finally {
    await server.end('SIGTERM');
  }
}

it('makes a project from the tarball, sells, and keeps its data when it moves to a git URL', async () => {
  onTestFinished(() => [project, downloads].forEach((folder) => rmSync(folder, { recursive: true })));
  const tarball = await run('npm', ['pack', '--silent', '--pack-destination', downloads], packageDirectory);
  writeFiles(project, { 'package.json': '{}' });
  await lendLibraries();
  await install(join(downloads, tarball));
  expect(existsSync(join(project, 'node_modules/vitest'))).toBe(false);

  await expect(run(bin, ['start'])).rejects.toThrow('There is no Cerise project here');
  await run(bin, ['init']);
  await expect(run(bin, ['init'])).rejects.toThrow('cerise.json exists already');
  await run(bin, ['make:module', 'Acme_Blog']);
  await run(bin, ['make:theme', 'Acme/autumn']);
  await run(bin, ['check']);
  expect(await sell()).toBe(1);
  expect(readdirSync(join(project, 'var'))).toContain('postgres');

  await install(
    `git+${pathToFileURL(packageDirectory)}#${await run('git', ['rev-parse', 'HEAD'], packageDirectory)}`,
  );
  expect(existsSync(join(installed, 'generated'))).toBe(false);
  expect(await sell()).toBe(2);
});
