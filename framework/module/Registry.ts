import type { XmlNode } from '#framework/xml';

/** @api */
export type Area = 'frontend' | 'adminhtml' | 'webapi_rest' | 'crontab' | 'global';
export type ViewArea = 'frontend' | 'adminhtml';
export type ViewKind = 'layout' | 'page_layout' | 'ui_component' | 'templates' | 'web';

/** The theme that the core view folders form. Every other theme descends from it. */
export const BASE_THEME = 'Cerise/base';

export interface ThemeInfo {
  /** `Vendor/name` */
  id: string;
  title: string;
  area: ViewArea;
  parent: string;
}

/** A file from a module's view folders or, when `theme` is set, from that theme's folder for the module. */
export interface ViewFile {
  kind: ViewKind;
  area: ViewArea | 'base';
  /** Empty for a theme's own `web/` folder and for the shared browser library. */
  module: string;
  theme?: string;
  /** Relative to the folder of its kind, such as `product/view.tsx`. */
  path: string;
  /** Relative to the project, for messages and for opening the file. */
  file: string;
}

export type ViewXmlFile = ViewFile & { root: XmlNode };
export type TemplateFile = ViewFile & { component: unknown };

export interface EtcFile {
  module: string;
  /** Relative to `etc/`, such as `frontend/di.xml`. */
  path: string;
  root: XmlNode;
}

export interface TranslationFile {
  /** A module's name or a theme's id. */
  owner: string;
  locale: string;
  phrases: Record<string, string>;
}

export interface Migration {
  name: string;
  sql: string;
}

/** The built static files of one area and theme. */
export interface ThemeAssets {
  /** Asset id, such as `css/styles.css` or `Cerise_Theme/images/logo.svg`, to URL. */
  urls: Record<string, string>;
}

/** Everything the build learned from the enabled modules and the themes, so that nothing scans the disk later. */
export interface Registry {
  /** Enabled modules in load order. */
  modules: string[];
  disabledModules: string[];
  themes: ThemeInfo[];
  /** Each class file's exports, by the class name that its path gives. */
  classFiles: Record<string, Record<string, unknown>>;
  etc: EtcFile[];
  viewXml: ViewXmlFile[];
  templates: TemplateFile[];
  translations: TranslationFile[];
  migrations: Migration[];
  /** Keyed by `<area>/<theme id>`. */
  assets: Record<string, ThemeAssets>;
}

/** The roots of `etc/<path>` in every enabled module, in load order. */
export function etcRoots(registry: Pick<Registry, 'etc'>, path: string): XmlNode[] {
  return registry.etc.filter((file) => file.path === path).map((file) => file.root);
}
