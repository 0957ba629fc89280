import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageDirectory = dirname(dirname(fileURLToPath(import.meta.url)));

export function requireSupportedNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Cerise needs Node 20.19 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

/** In a checkout, installs the locked dependencies when they are missing or the lockfile has changed. */
export function ensureDependencies() {
  const lockfile = join(packageDirectory, 'package-lock.json');
  if (!existsSync(lockfile) || isInstalled(lockfile)) return;

  console.error('Installing dependencies…');
  // No dependency needs its install script, and Prisma's would download an engine that Cerise does not use.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev --no-audit --loglevel=error', {
    cwd: packageDirectory,
    stdio: ['ignore', 2, 2],
    shell: true,
  });
  if (status !== 0) {
    console.error('The dependencies could not be installed. See the message from npm above.');
    process.exit(1);
  }
}

/** Compares the lockfile with npm's own record of what it installed. */
function isInstalled(lockfile) {
  const record = join(packageDirectory, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = JSON.parse(readFileSync(record, 'utf8')).packages;
  const wanted = Object.entries(JSON.parse(readFileSync(lockfile, 'utf8')).packages);
  return wanted.every(([path, { version, optional, devOptional, dev, peer }]) => {
    const mayBeAbsent = path === '' || optional || devOptional || dev || peer;
    return installed[path] ? installed[path].version === version : mayBeAbsent;
  });
}

/** Bundles the command line. Its files are named by their content, so parallel runs never collide. */
export async function bundleCommandLine(entry) {
  const { build, stop } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [entry],
    outdir: join(packageDirectory, 'generated/cli'),
    entryNames: 'entry-[hash]',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    write: false,
    platform: 'node',
    format: 'esm',
    packages: 'external',
  });
  await stop();
  for (const { path, contents } of outputFiles.filter((file) => !existsSync(file.path))) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
  return outputFiles.find((file) => basename(file.path).startsWith('entry-')).path;
}
