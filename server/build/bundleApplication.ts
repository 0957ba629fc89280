import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, formatMessages, type BuildFailure, type OnResolveResult, type Plugin } from 'esbuild';
import { OperatorError } from '../OperatorError';
import type { Project } from '../project/Project';
import { applicationBundle } from './outputs';
import { fingerprintByTime, writeAtomically } from './stamp';

/** One copy of these serves the core and every extension, whatever an extension has installed for itself. */
const SHARED_PACKAGES = /^(cerise-commerce|react|react-dom|zod)(\/|$)/;

/** Bundles Cerise, modules and themes wherever they are installed, and leaves libraries to Node. */
function librariesStayOutside(project: Project): Plugin {
  const owners = [...project.modules, ...project.themes].map((owner) => owner.directory);
  const sourceRoots = [...owners, project.packageDirectory].map((directory) => directory + sep);
  const isSource = (file: string): boolean =>
    sourceRoots.some((root) => file.startsWith(root) && !file.includes('node_modules', root.length));
  const resolved = new Map<string, Promise<OnResolveResult>>();

  return {
    name: 'libraries-stay-outside',
    setup(bundler) {
      const locate = async (path: string, directories: string[]): Promise<OnResolveResult> => {
        for (const resolveDir of directories) {
          const found = await bundler.resolve(path, {
            resolveDir,
            kind: 'import-statement',
            pluginData: true,
          });
          if (found.errors.length > 0) continue;
          return isSource(found.path)
            ? { path: found.path }
            : { path: pathToFileURL(found.path).href, external: true };
        }
        return { errors: [{ text: `There is no package or file "${path}".` }] };
      };
      bundler.onResolve({ filter: /^[a-z@][^:]*$/ }, ({ path, importer, pluginData }) => {
        if (pluginData || isBuiltin(path)) return undefined;
        const own = SHARED_PACKAGES.test(path)
          ? undefined
          : sourceRoots.find((root) => importer.startsWith(root));
        const key = `${own}:${path}`;
        const directories = own ? [own, project.packageDirectory] : [project.packageDirectory];
        if (!resolved.has(key)) resolved.set(key, locate(path, directories));
        return resolved.get(key);
      });
    },
  };
}

/** The last bundle of this process. Saving a layout, a style or a browser script calls for no new one. */
let last: { registry: string; inputs: string[]; startedAt: number; output: string } | undefined;

function outputOf(project: Project): string {
  return fingerprintByTime([applicationBundle(project), join(project.directory, 'package-lock.json')]);
}

function isUpToDate(project: Project, registry: string): boolean {
  if (last?.registry !== registry || last.output !== outputOf(project)) return false;
  const { inputs, startedAt } = last;
  return inputs.every((file) => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) < startedAt);
}

/** One file serves the web server, the jobs and the command line, so each class exists once in a process. */
export async function bundleApplication(project: Project, registryFile: string): Promise<void> {
  const startedAt = Date.now();
  const registry = readFileSync(registryFile, 'utf8');
  if (isUpToDate(project, registry)) return;

  const contents = `
    import { Application } from './framework/application/index.ts';
    import { readRegistry } from ${JSON.stringify(registryFile)};
    export const createApplication = (settings) => new Application(readRegistry(), settings);`;
  try {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: project.packageDirectory },
      absWorkingDir: project.directory,
      outfile: applicationBundle(project),
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      format: 'esm',
      target: 'node20',
      mainFields: ['main'],
      conditions: [],
      jsx: 'automatic',
      jsxImportSource: 'cerise-commerce/framework/jsx',
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: true } },
      sourcemap: 'linked',
      sourcesContent: false,
      logLevel: 'silent',
      plugins: [librariesStayOutside(project)],
    });
    for (const { path, contents: bytes } of outputFiles) writeAtomically(path, bytes);
    const inputs = Object.keys(metafile.inputs)
      .filter((path) => path !== '<stdin>')
      .map((path) => resolve(project.directory, path))
      .filter((path) => path !== registryFile);
    last = { registry, inputs, startedAt, output: outputOf(project) };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    throw new OperatorError((await formatMessages(errors, { kind: 'error' })).join(''));
  }
}
