import { canonicalId } from '#framework/module';
import { didYouMean } from '#framework/xml';
import { OperatorError } from '../OperatorError';
import type { ModuleSource } from './Project';

export function requirementsOf(module: ModuleSource): string[] {
  return module.sequence.filter((earlier) => !earlier.isOptional).map((earlier) => earlier.name);
}

/** The modules that must be switched along with the given ones, or the shop would not build. */
function alsoNeeded(modules: readonly ModuleSource[], names: readonly string[], enables: boolean): string[] {
  const affected = new Set(names);
  for (const name of affected) {
    const module = modules.find((candidate) => candidate.name === name);
    const related = enables
      ? modules.filter((other) => module && requirementsOf(module).includes(other.name))
      : modules.filter((other) => requirementsOf(other).includes(name));
    for (const other of related.filter(({ isEnabled }) => isEnabled !== enables)) affected.add(other.name);
  }
  return [...affected].filter((name) => !names.includes(name));
}

/** The entries of `cerise.json` that enable or disable modules. @throws when dependencies forbid it. */
export function switchModules(
  modules: readonly ModuleSource[],
  writtenNames: readonly string[],
  enables: boolean,
): Record<string, boolean> {
  const installed = modules.map((module) => module.name);
  const names = writtenNames.map(canonicalId);
  for (const name of names) {
    if (!installed.includes(name)) {
      throw new OperatorError(`There is no module "${name}".${didYouMean(name, installed)}`);
    }
  }
  const others = alsoNeeded(modules, names, enables);
  if (others.length > 0) {
    const reason = enables ? 'That needs these disabled modules' : 'These enabled modules need that';
    const command = `module:${enables ? 'enable' : 'disable'} ${[...names, ...others].join(' ')}`;
    throw new OperatorError(
      `${reason}: ${others.join(', ')}. To switch them all, run:\n  bin/cerise ${command}`,
    );
  }
  return Object.fromEntries(names.map((name) => [name, enables]));
}
