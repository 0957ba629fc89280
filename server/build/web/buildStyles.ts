import { readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compile, optimize } from '@tailwindcss/node';
import { Scanner } from '@tailwindcss/oxide';
import { LRUCache } from 'lru-cache';
import { OperatorError } from '../../OperatorError';
import type { Project } from '../../project/Project';
import { fingerprintByTime } from '../stamp';
import { packageFile } from './packageFile';
import { hashOf } from './publish';

interface Styles {
  compiler: Awaited<ReturnType<typeof compile>>;
  inputs: string[];
  fingerprint: string;
  last?: { classes: string; css: string };
}

/** Lets a rebuild compile only the new classes. One that has gone stays in the result until the process ends. */
const kept = new LRUCache<string, Styles>({ max: 50 });

/** A theme that lives outside the installation may import the packages that Cerise itself has. */
function ownPackageStyles(project: Project, id: string, base: string): string | undefined {
  if (/^[./]/.test(id) || packageFile(id, [base])) return undefined;
  const found = packageFile(id, [project.packageDirectory]);
  return found && statSync(found).isDirectory() ? join(found, 'index.css') : found;
}

/** Tailwind's errors name no file. */
function lastChangeNote(project: Project, files: readonly string[]): string {
  const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const [newest] = [...files].sort((one, other) => changedAt(other) - changedAt(one));
  return newest ? `\nThe style sheet that changed last is ${relative(project.directory, newest)}.` : '';
}

async function loadStyles(project: Project, entries: readonly string[]): Promise<Styles> {
  const inputs: string[] = [];
  const compiler = await compile(entries.map((entry) => `@import ${JSON.stringify(entry)};`).join('\n'), {
    base: project.directory,
    shouldRewriteUrls: true,
    onDependency: (file) => inputs.push(file),
    customCssResolver: async (id, base) => ownPackageStyles(project, id, base),
  }).catch((error: Error) => {
    throw new OperatorError(`The styles do not compile: ${error.message}${lastChangeNote(project, inputs)}`);
  });
  return { compiler, inputs, fingerprint: fingerprintByTime(inputs) };
}

/**
 * Compiles Tailwind entries, later over earlier, with the classes that the given source files use.
 * Relative URLs in the result start from the project's folder.
 */
export async function buildStyles(
  project: Project,
  entries: readonly string[],
  sources: readonly string[],
): Promise<string> {
  const key = hashOf([project.directory, ...entries, ...sources].join('\n'));
  let styles = kept.get(key);
  if (!styles || styles.fingerprint !== fingerprintByTime(styles.inputs)) {
    styles = await loadStyles(project, entries);
    kept.set(key, styles);
  }

  const contents = sources.map((file) => ({ content: readFileSync(file, 'utf8'), extension: 'html' }));
  const candidates = new Scanner({}).scanFiles(contents).sort();
  const classes = candidates.join(' ');
  if (styles.last?.classes !== classes) {
    styles.last = { classes, css: optimize(styles.compiler.build(candidates), { minify: true }).code };
  }
  return styles.last.css;
}
