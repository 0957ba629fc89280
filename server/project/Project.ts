import type { ThemeInfo } from '#framework/module';
import type { XmlNode } from '#framework/xml';

export interface ModuleSource {
  name: string;
  directory: string;
  isCore: boolean;
  isEnabled: boolean;
  /** The modules that load before it. An optional one need not be there. */
  sequence: { name: string; isOptional: boolean; node: XmlNode }[];
  declaration: XmlNode;
}

export interface ThemeSource extends ThemeInfo {
  directory: string;
  isEnabled: boolean;
}

/** Cerise itself, plus the merchant's extensions, themes and choices. */
export interface Project {
  packageDirectory: string;
  directory: string;
  generatedDirectory: string;
  /** Enabled or not, in load order. */
  modules: ModuleSource[];
  /** Only the enabled ones. */
  themes: ThemeSource[];
}

export function enabledModules(project: Project): ModuleSource[] {
  return project.modules.filter((module) => module.isEnabled);
}
