import { didYouMean, SourceError } from '#framework/xml';
import type { ModuleSource } from './Project';

/** Core first, then by name, except that a module follows every module in its `<sequence>`. */
export function sortModules(modules: readonly ModuleSource[]): ModuleSource[] {
  const byName = new Map(modules.map((module) => [module.name, module]));
  const sorted = new Set<ModuleSource>();

  const visit = (module: ModuleSource, path: readonly string[]): void => {
    if (sorted.has(module)) return;
    for (const { name, isOptional, node } of module.sequence) {
      const earlier = byName.get(name);
      if (path.includes(name)) {
        throw new SourceError(node, `The modules form a cycle: ${[...path, name].join(' -> ')}.`);
      }
      if (earlier) visit(earlier, [...path, name]);
      if (isOptional || !module.isEnabled || earlier?.isEnabled) continue;

      const state = earlier ? 'disabled.' : `not installed.${didYouMean(name, byName.keys())}`;
      throw new SourceError(node, `${module.name} needs ${name}, which is ${state}`);
    }
    sorted.add(module);
  };

  const byPrecedence = (first: ModuleSource, second: ModuleSource): number =>
    Number(second.isCore) - Number(first.isCore) || (first.name < second.name ? -1 : 1);
  for (const module of [...modules].sort(byPrecedence)) visit(module, [module.name]);
  return [...sorted];
}
