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

/** Lets a rebuild skip the areas and themes whose styles and classes have not changed. */
const built = new LRUCache<string, { css: string; inputs: string[]; fingerprint: string }>({ max: 50 });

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

/**
 * Compiles Tailwind entries, later over earlier, with the classes that the given source files use.
 * Relative URLs in the result start from the project's folder.
 */
export async function buildStyles(
  project: Project,
  entries: readonly string[],
  sources: readonly string[],
): Promise<string> {
  const contents = sources.map((file) => ({ content: readFileSync(file, 'utf8'), extension: 'html' }));
  const candidates = new Scanner({}).scanFiles(contents).sort();
  const key = hashOf([project.directory, ...entries, ...candidates].join('\n'));
  const earlier = built.get(key);
  if (earlier && earlier.fingerprint === fingerprintByTime(earlier.inputs)) return earlier.css;

  const inputs: string[] = [];
  const compiler = await compile(entries.map((entry) => `@import ${JSON.stringify(entry)};`).join('\n'), {
    base: project.directory,
    shouldRewriteUrls: true,
    onDependency: (file) => inputs.push(file),
    customCssResolver: async (id, base) => ownPackageStyles(project, id, base),
  }).catch((error: Error) => {
    throw new OperatorError(`The styles do not compile: ${error.message}${lastChangeNote(project, inputs)}`);
  });
  const css = optimize(compiler.build(candidates), { minify: true }).code;
  built.set(key, { css, inputs, fingerprint: fingerprintByTime(inputs) });
  return css;
}
