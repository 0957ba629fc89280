import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import type { Project } from '../../project/Project';
import { browserConfig } from './browserConfig';
import { BOOT_BUNDLE, bundleFinder } from './bundles';
import type { Compiler } from './compile/Compiler';
import type { Compiled } from './compile/syntax';
import { packageFile } from './packageFile';
import { publish, STATIC_URL } from './publish';
import type { Amd } from './resolveAmd';

type Part = Pick<Compiled, 'code' | 'strings'>;

export interface ScriptSources {
  amd: Amd;
  compiler: Compiler;

  runtime: [requireJs: string, loader: string];
  /** The URL of every file that is no module, by asset id. */
  assetUrls: Record<string, string>;
  dictionary: ReadonlyMap<string, string>;
  /** The strings of scripts and bindings that server templates print. */
  inlineStrings: string[];
}

/** RequireJS, and Cerise's additions to it as the body of a function of `manifest`. */
export async function buildRuntime({ packageDirectory }: Project): Promise<ScriptSources['runtime']> {
  const minified = async (file: string, loader: 'js' | 'ts'): Promise<string> =>
    (await transform(readFileSync(file, 'utf8'), { loader, minify: true, target: 'es2022' })).code;
  return Promise.all([
    minified(packageFile('requirejs/require.js', [packageDirectory]) ?? '', 'js'),
    minified(join(packageDirectory, 'web/loader/loader.ts'), 'ts'),
  ]);
}

/** Each script brings the translations of its own phrases, and vouches for its own `${ }` templates. */
function joinParts(parts: readonly Part[], dictionary: ScriptSources['dictionary']): string {
  const strings = [...new Set(parts.flatMap((part) => part.strings))];
  const phrases = strings.filter((text) => dictionary.get(text)).map((text) => [text, dictionary.get(text)]);
  const templates = strings.filter((text) => text.includes('${'));
  const code = parts.map((part) => part.code).join('\n');
  if (phrases.length + templates.length === 0) return code;
  return `ceriseAmd.register(${JSON.stringify(phrases)},${JSON.stringify(templates)});\n${code}`;
}

/** Publishes the bundles and the lone modules, and gives the URL of the loader, which knows them all. */
export async function buildScripts(project: Project, sources: ScriptSources): Promise<string> {
  const { amd, compiler, dictionary } = sources;
  const bundleOf = bundleFinder(amd);
  const modules = [...amd.modules.values()].filter(({ id }) => !Object.hasOwn(amd.config.paths, id));
  const compiled = await Promise.all(
    modules.map(async (module) => ({ module, ...(await compiler.compile(module)) })),
  );

  const boot: Part[] = [{ code: '', strings: sources.inlineStrings }];
  const groups = new Map<string, typeof compiled>();
  for (const part of compiled) {
    const bundle = part.canBundle ? bundleOf(part.module) : undefined;
    const name = bundle ? `bundles/${bundle}` : part.module.id;
    if (bundle === BOOT_BUNDLE) boot.push(part);
    else groups.set(name, [...(groups.get(name) ?? []), part]);
  }

  const files: Record<string, string[]> = {};
  const list = (url: string, ids: string[]): void =>
    void (files[url.slice(STATIC_URL.length)] ??= []).push(...ids);
  for (const [name, parts] of groups) {
    const url = publish(project, `${name}.js`, joinParts(parts, dictionary));
    list(
      url,
      parts.map((part) => part.module.id),
    );
  }
  for (const [id, url] of Object.entries(sources.assetUrls)) if (!id.endsWith('.js')) list(url, [id]);

  const manifest = `{baseUrl:"${STATIC_URL}",files:${JSON.stringify(files)},config:${browserConfig(project, amd)}}`;
  const [requireJs, loader] = sources.runtime;
  const script = [
    // RequireJS refuses to replace the page's stand-ins, which have queued the calls made so far.
    'require=requirejs=define=void 0;',
    requireJs,
    `(function(manifest){${loader}})(${manifest});`,
    joinParts(boot, dictionary),
  ];
  return publish(project, 'boot.js', script.join('\n'));
}
