import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { writeAtomically } from '../build/stamp';
import { OperatorError } from '../OperatorError';
import { isDependency } from '../project/findProject';
import { PROJECT_FILE, readManifest } from '../project/projectFile';
import { writeNewFiles } from './writeNewFiles';

const PACKAGE = 'cerise-commerce';
const SCRIPTS = { start: 'cerise start', dev: 'cerise dev', build: 'cerise build' };

/** The lines that each of these files needs. Whatever else it holds is kept. */
const LINES = {
  '.gitignore': ['node_modules', '/generated/', '/var/', '/.env'],
  // No dependency needs its install script, and Prisma's would download an engine that Cerise does not use.
  '.npmrc': ['ignore-scripts=true'],
};

/** Where this copy of Cerise came from, written so that any folder can depend on it. */
function ownSource(packageDirectory: string): string {
  const installer = dirname(dirname(packageDirectory));
  const source = isDependency(packageDirectory) ? readManifest(installer).dependencies?.[PACKAGE] : undefined;
  if (!source) return `file:${packageDirectory}`;
  return source.startsWith('file:') ? `file:${resolve(installer, source.slice('file:'.length))}` : source;
}

function addLines(file: string, lines: readonly string[]): void {
  const present = existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split(/\r?\n/) : [];
  const missing = lines.filter((line) => !present.includes(line));
  writeAtomically(file, `${[...present, ...missing].join('\n')}\n`);
}

/** Makes a folder into a project that depends on Cerise. Gives the files that it wrote. */
export function initProject(packageDirectory: string, directory: string): string[] {
  if (directory === packageDirectory) {
    throw new OperatorError('This is Cerise’s own folder. Name another: cerise init ../my-shop');
  }
  const existing = readManifest(directory);
  const manifest = {
    name: basename(directory)
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-'),
    private: true,
    ...existing,
    type: 'module',
    scripts: { ...SCRIPTS, ...existing.scripts },
    dependencies: { [PACKAGE]: ownSource(packageDirectory), ...existing.dependencies },
  };
  const created = writeNewFiles(directory, directory, {
    [PROJECT_FILE]: '{\n  "modules": {}\n}\n',
    'extensions/.gitkeep': '',
    'themes/.gitkeep': '',
  });
  writeAtomically(join(directory, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  for (const [name, lines] of Object.entries(LINES)) addLines(join(directory, name), lines);
  return ['package.json', ...created, ...Object.keys(LINES)];
}

export function hasCeriseInstalled(directory: string): boolean {
  return existsSync(join(directory, 'node_modules', PACKAGE));
}
