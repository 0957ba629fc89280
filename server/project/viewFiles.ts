import { join } from 'node:path';
import { canonicalId, type ViewFile, type ViewKind } from '#framework/module';
import { displayPath, listDirectories, listFiles } from './files';
import type { ModuleSource, Project, ThemeSource } from './Project';

const AREAS = ['base', 'frontend', 'adminhtml'] as const;

const EXTENSIONS: Record<ViewKind, RegExp> = {
  layout: /\.xml$/,
  page_layout: /\.xml$/,
  ui_component: /\.xml$/,
  templates: /\.tsx$/,
  web: /./,
};

/** Where a module keeps one kind of view file. Nothing else knows that core's live outside the module. */
export function viewFolder(
  project: Project,
  module: ModuleSource,
  area: ViewFile['area'],
  kind: ViewKind,
): string | undefined {
  if (!module.isCore) return join(module.directory, 'view', area, kind);
  const name = module.name.replace('Cerise_', '');
  const folders: Record<ViewKind, string | false> = {
    layout: `layouts/${area}/${name}`,
    page_layout: `layouts/${area}/${name}/page_layout`,
    ui_component: area === 'adminhtml' && `ui_components/${name}`,
    templates: `components/${area}/${name}`,
    web: `web/${area}/${name}`,
  };
  return folders[kind] ? join(project.packageDirectory, folders[kind]) : undefined;
}

function filesIn(
  project: Project,
  folder: string | undefined,
  owner: Omit<ViewFile, 'path' | 'file'>,
): ViewFile[] {
  if (!folder) return [];
  const isOwn = (path: string): boolean => owner.kind !== 'layout' || !path.startsWith('page_layout/');
  return listFiles(folder)
    .filter((path) => EXTENSIONS[owner.kind].test(path) && isOwn(path))
    .map((path) => ({ ...owner, path, file: displayPath(project.directory, join(folder, path)) }));
}

function themeFiles(
  project: Project,
  theme: ThemeSource,
  modules: readonly string[],
  kind: ViewKind,
): ViewFile[] {
  const owner = { kind, area: theme.area, theme: theme.id };
  const folders = listDirectories(theme.directory);
  const byModule = modules.flatMap((module) =>
    folders
      .filter((folder) => canonicalId(folder) === module)
      .flatMap((folder) => filesIn(project, join(theme.directory, folder, kind), { ...owner, module })),
  );
  const own = kind === 'web' ? filesIn(project, join(theme.directory, 'web'), { ...owner, module: '' }) : [];
  return [...byModule, ...own];
}

/** The base theme's files that belong to no module: `web/lib`, then `web/<area>/{css,images,…}`. */
function sharedWebFiles(project: Project): ViewFile[] {
  const web = join(project.packageDirectory, 'web');
  const library = filesIn(project, join(web, 'lib'), { kind: 'web', area: 'base', module: '' });
  const byArea = AREAS.flatMap((area) =>
    filesIn(project, join(web, area), { kind: 'web', area, module: '' }),
  );
  return [...library, ...byArea.filter((file) => !/^[A-Z]/.test(file.path))];
}

/** The view files of one kind, weakest first: each module's base and area files, then each theme's. */
export function viewFiles(project: Project, modules: readonly ModuleSource[], kind: ViewKind): ViewFile[] {
  const fromModules = modules.flatMap((module) =>
    AREAS.flatMap((area) =>
      filesIn(project, viewFolder(project, module, area, kind), { kind, area, module: module.name }),
    ),
  );
  const names = modules.map((module) => module.name);
  const fromThemes = project.themes.flatMap((theme) => themeFiles(project, theme, names, kind));
  return [...(kind === 'web' ? sharedWebFiles(project) : []), ...fromModules, ...fromThemes];
}
