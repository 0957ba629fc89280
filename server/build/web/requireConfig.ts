import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { z } from 'zod';
import { canonicalId, themeChain, type ViewFile } from '#framework/module';
import { SourceError, type SourcePosition } from '#framework/xml';
import { displayPath, listDirectories } from '../../project/files';
import { parsedOnce } from '../../project/parsedOnce';
import { enabledModules, type Project } from '../../project/Project';
import { viewFolder } from '../../project/viewFiles';
import { REQUIRE_CONFIG, type WebTarget } from './webFiles';

const ids = z.array(z.string());
const byId = <Value extends z.ZodType>(value: Value): z.ZodDefault<z.ZodRecord<z.ZodString, Value>> =>
  z.record(z.string(), value).default({});

const configSchema = z.object({
  map: byId(z.record(z.string(), z.string())),
  paths: byId(z.union([z.string(), ids])),
  shim: byId(z.union([ids, z.looseObject({ deps: ids.optional() })])),
  deps: ids.default([]),
  config: z.looseObject({ mixins: byId(z.record(z.string(), z.unknown())) }).default({ mixins: {} }),
  mixins: z.never('Mixins belong in config.mixins.').optional(),
  bundles: byId(ids),
  npm: byId(z.string()),
});

export type ConfigFile = z.infer<typeof configSchema> & {
  file: string;
  /** Where the file first names an id. */
  positionOf(id: string): SourcePosition;
};

/** The line on which a source first quotes an id, or else uses it as a key. */
export function lineOf(source: string, id: string): number {
  const spellings = [`'${id}'`, `"${id}"`, `${id}:`, id];
  const index = spellings.map((spelling) => source.indexOf(spelling)).find((found) => found !== -1);
  return source.slice(0, index ?? 0).split('\n').length;
}

function evaluate(source: string, file: string): unknown[] {
  const configs: unknown[] = [];
  const loader = { config: (config: unknown) => configs.push(config) };
  try {
    const script = `${source}\n;if (typeof config !== 'undefined') require.config(config);`;
    runInNewContext(script, { require: loader, requirejs: loader }, { filename: REQUIRE_CONFIG });
  } catch (error) {
    const { message, stack = '' } = error as Error;
    const line = Number(/requirejs-config\.js:(\d+)/.exec(stack)?.[1] ?? 1);
    throw new SourceError({ file, line }, `${message}. This file runs during the build, not in a browser.`);
  }
  if (configs.length === 0) throw new SourceError({ file, line: 1 }, 'Declare "var config = { … }" here.');
  return configs;
}

const readConfigFile = parsedOnce(parseConfig);

function parseConfig(source: string, file: string): ConfigFile[] {
  const positionOf = (id: string): SourcePosition => ({ file, line: lineOf(source, id) });
  return evaluate(source, file).map((value) => {
    const { data, error } = configSchema.safeParse(value);
    if (data) return { ...data, file, positionOf };
    const { path: keys = [], message } = error.issues[0] ?? {};
    throw new SourceError(positionOf(String(keys.at(-1))), `${keys.join('.')}: ${message}`);
  });
}

/** Magento keeps the file beside the `web` folder and core keeps it inside. Both places count. */
function configsOf(webFolder: string): string[] {
  return [join(dirname(webFolder), REQUIRE_CONFIG), join(webFolder, REQUIRE_CONFIG)];
}

/** Every requirejs-config.js in the order that they apply: the library, modules, then each theme. */
export function readConfigFiles(project: Project, { area, theme }: WebTarget): ConfigFile[] {
  const modules = enabledModules(project);
  const areas: ViewFile['area'][] = ['base', area];
  const library = ['lib', ...areas].map((name) =>
    join(project.packageDirectory, 'web', name, REQUIRE_CONFIG),
  );
  const ofModules = modules.flatMap((module) =>
    areas.flatMap((name) => {
      const folder = viewFolder(project, module, name, 'web') ?? '';
      return module.isCore ? [join(folder, REQUIRE_CONFIG)] : configsOf(folder);
    }),
  );
  const ofThemes = themeChain(project.themes, theme).flatMap((id) => {
    const directory = project.themes.find((candidate) => candidate.id === id)?.directory ?? '';
    const folders = listDirectories(directory);
    const own = modules.flatMap(({ name }) => folders.filter((folder) => canonicalId(folder) === name));
    return [...own, ''].flatMap((folder) => configsOf(join(directory, folder, 'web')));
  });
  return [...library, ...ofModules, ...ofThemes]
    .filter((path) => existsSync(path))
    .flatMap((path) => readConfigFile(path, displayPath(project.directory, path)));
}
